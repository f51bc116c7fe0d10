<script setup lang="ts">
/** A line from when it leaves to when it is heard, with a mark where it runs: a square if stored, else a diamond. */
import type { PlotSpan } from '@shared/api/methods/plots'
import { extent, leftAt } from './axis'
import type { Mark } from './marks'

/** The share of the lane below which a label would be cut to a letter or two. */
const LEAST_ROOM = 0.06

defineOptions({ inheritAttrs: false })
defineProps<{
  mark: Mark
  span: PlotSpan
  level: number
  levels: number
  room: number
  isPlanned?: boolean
}>()
</script>

<template>
  <div
    class="level"
    :class="{ planned: isPlanned, hazard: mark.isHazard }"
    :style="{ top: `${(100 * level) / levels}%`, height: `${100 / levels}%` }"
  >
    <span
      class="way"
      :style="extent(span, mark.isStored ? mark.runS : (mark.sentS ?? mark.runS), mark.heardS)"
    />
    <span
      v-bind="$attrs"
      class="mark"
      :style="{ ...leftAt(span, mark.runS), maxWidth: `${100 * Math.max(0, room)}%` }"
    >
      <i :class="{ stored: mark.isStored }" /><span v-if="mark.isHazard">⚠</span>
      <span class="mono truncate" :class="{ crowded: room < LEAST_ROOM }">{{ mark.label }}</span>
    </span>
  </div>
</template>

<style scoped>
.level {
  --colour: var(--standby);
  position: absolute;
  width: 100%;
  pointer-events: none;
}
.planned {
  --colour: var(--ghost);
}
.hazard {
  --colour: var(--serious);
}
.way {
  position: absolute;
  top: calc(50% + 0.45rem);
  height: 0.25rem;
  border: solid var(--colour);
  border-width: 0 1px 1px;
  opacity: 0.7;
}
.mark {
  position: absolute;
  top: calc(50% - 0.7rem);
  display: flex;
  align-items: center;
  gap: 0.35rem;
  min-width: 1rem;
  height: 1.2rem;
  margin-left: -0.5rem;
  padding: 0 0.15rem;
  border-radius: 3px;
  font-size: 0.88rem;
  pointer-events: auto;
  user-select: none;
}
.mark[role='slider'] {
  cursor: ew-resize;
  touch-action: none;
}
.mark[role='slider']:is(:hover, :focus, .chosen) {
  z-index: 1;
  max-width: none !important;
  background: var(--hover);
}
.mark:not([role='slider']:is(:hover, :focus, .chosen)) .crowded {
  display: none;
}
i {
  flex: none;
  width: 0.7rem;
  height: 0.7rem;
  border: 2px solid var(--colour);
  background: var(--colour);
}
.planned i {
  background: var(--panel);
}
i:not(.stored) {
  rotate: 45deg;
}
</style>
