<script setup lang="ts">
import { computed } from 'vue'
import type { Timeline } from '@shared/records/forecast'
import { extent, type LaneProps } from './axis'
import type { LaneSpan } from './spans'

const { timeline, span, spans } = defineProps<LaneProps & { spans: (timeline: Timeline) => LaneSpan[] }>()
const shown = computed(() =>
  spans(timeline).filter(({ startS, endS }) => endS > span.fromS && startS < span.toS),
)
</script>

<template>
  <div>
    <span
      v-for="({ startS, endS, label, text, colour }, at) in shown"
      :key="at"
      class="span"
      role="img"
      :aria-label="text"
      :title="text"
      :style="{ ...extent(span, startS, endS), '--colour': `var(--${colour})` }"
      ><span>{{ label }}</span></span
    >
  </div>
</template>

<style scoped>
.span {
  position: absolute;
  inset-block: 2px;
  display: flex;
  flex-wrap: wrap;
  overflow: hidden;
  min-width: 3px;
  border: 1px dashed var(--colour);
  border-radius: 3px;
  background: color-mix(in srgb, var(--colour) 20%, transparent);
  font-size: 0.8rem;
  line-height: 1;
  white-space: nowrap;
}
/* A label that does not fit beside this wraps out of sight, and is not cut. */
.span::before {
  content: '';
  width: 0.4rem;
  height: 100%;
}
</style>
