<script setup lang="ts">
import SegmentedControl from '../common/SegmentedControl.vue'
import { SPANS_S, type TimeWindow } from './time-window'

const { spans = Object.keys(SPANS_S) } = defineProps<{ spans?: string[] }>()
const window = defineModel<TimeWindow>({ required: true })
</script>

<template>
  <SegmentedControl
    label="Span"
    class="small"
    :options="spans"
    :model-value="spans.find((span) => SPANS_S[span] === window.spanS) ?? ''"
    @update:model-value="window = { ...window, spanS: SPANS_S[$event] ?? window.spanS }"
  />
</template>
