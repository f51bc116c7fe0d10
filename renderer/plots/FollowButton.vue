<script setup lang="ts">
import { ChevronLast } from '@lucide/vue'
import { useTimeBase } from './time-base'
import type { TimeWindow } from './time-window'

const window = defineModel<TimeWindow>({ required: true })
const timeBase = useTimeBase()
</script>

<template>
  <button
    type="button"
    class="small"
    :aria-pressed="window.endS === null"
    :title="window.endS === null ? 'Following the clock; press to hold' : 'Held; press to follow the clock'"
    @click="window = { ...window, endS: window.endS === null ? timeBase.edgeS(window) : null }"
  >
    <ChevronLast /> Follow
  </button>
</template>
