<script setup lang="ts">
/** A stretch of the history: its marks above, a slider through it, and times below. */
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { ReplayView } from '@shared/api/archive'
import type { PlotSpan } from '@shared/api/methods/plots'
import { clamp } from '@shared/physics/angles'
import { formatUtc } from '@shared/time/utc'
import { timeTicks } from '../plots/time-ticks'
import ScrubberMarks from './ScrubberMarks.vue'
import { useReplay } from './store'

const TICK_SPACING_PX = 85
const SHIFT_STEP_S = 60
const DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }

const { view, span, timeS } = defineProps<{ view: ReplayView; span: PlotSpan; timeS: number }>()
const emit = defineEmits<{ toggle: [] }>()
const replay = useReplay()
const slider = useTemplateRef('slider')
const { width } = useElementSize(slider)

const share = (atS: number): number => clamp((atS - span.fromS) / Math.max(1, span.toS - span.fromS), 0, 1)
const percent = (atS: number): string => `${100 * share(atS)}%`
const ticks = computed(() =>
  timeTicks(span, Math.max(1, width.value / TICK_SPACING_PX)).filter(
    ({ value }) => Math.abs(share(value) - 0.5) < 0.47,
  ),
)

/** The arrows are not the slider's own, since they must carry on past the end of the stretch on show. */
function onKey(event: KeyboardEvent): void {
  const direction = DIRECTIONS[event.key]
  if (event.altKey || (direction === undefined && event.key !== ' ')) return
  event.preventDefault()
  if (direction === undefined) return emit('toggle')
  const stepS = direction * (event.shiftKey ? SHIFT_STEP_S : 1)
  void replay.replayAt(clamp(timeS + stepS, view.firstS, view.liveS))
}

watchPostEffect(() => {
  if (!replay.wantsFocus || !slider.value) return
  slider.value.focus()
  replay.wantsFocus = false
})
</script>

<template>
  <div class="scrubber">
    <div aria-hidden="true">
      <span class="track"><span :style="{ width: percent(timeS) }" /></span>
      <span
        v-for="{ value, label } in ticks"
        :key="value"
        class="tick figures"
        :style="{ left: percent(value) }"
      >
        {{ label }}
      </span>
      <span
        v-if="view.forkS !== null && view.forkS >= span.fromS && view.forkS <= span.toS"
        class="fork"
        :title="`Attempt ${view.attempt} began here, at ${formatUtc(view.forkS)}`"
        :style="{ left: percent(view.forkS) }"
      />
    </div>
    <input
      ref="slider"
      type="range"
      aria-label="Moment"
      :min="span.fromS"
      :max="span.toS"
      :value="timeS"
      :aria-valuetext="formatUtc(timeS)"
      @input="replay.replayAt(($event.target as HTMLInputElement).valueAsNumber)"
      @keydown="onKey"
    />
    <ScrubberMarks :span="span" :live-s="view.liveS" />
    <span class="head" :style="{ left: percent(timeS) }" />
  </div>
</template>

<style scoped>
.scrubber {
  position: relative;
  align-self: stretch;
  margin: 0 0.6rem;
}
.track,
.tick,
.fork,
.head,
input {
  position: absolute;
}
.track {
  inset: 1.6rem 0 auto;
  display: flex;
  height: 0.3rem;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line-strong);
}
.track span {
  background: var(--ghost);
}
.tick {
  bottom: 0;
  color: var(--muted);
  font-size: 0.77rem;
  translate: -50%;
}
.fork {
  inset: 0.2rem auto 0.9rem;
  z-index: 1;
  width: 4px;
  border-left: 1px dashed var(--text);
}
.head {
  inset: 0.15rem auto 1rem;
  width: 1px;
  background: var(--ghost);
  pointer-events: none;
}
.head::after {
  content: '';
  position: absolute;
  top: 1.6rem;
  width: 0.85rem;
  height: 0.85rem;
  border: 2px solid var(--raised);
  border-radius: 50%;
  background: var(--ghost);
  translate: -50% -50%;
}
input:focus-visible ~ .head::after {
  outline: 2px solid var(--accent);
}
/* It is only a surface to drag. Its thumb overhangs, so that the pointer and the head agree to the pixel. */
input {
  inset: 0 -6px;
  width: calc(100% + 12px);
  height: 100%;
  margin: 0;
  opacity: 0;
  appearance: none;
  cursor: ew-resize;
}
input::-webkit-slider-thumb {
  width: 12px;
  height: 3rem;
  appearance: none;
}
</style>
