<script setup lang="ts">
/** Plots one above another, on one time axis and with one cursor. */
import { useElementSize } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import type { ValueRanges } from '@shared/displays/display'
import { useChartTheme } from '../common/chart-theme'
import CursorLabel from './CursorLabel.vue'
import { guttersFor } from './frame'
import { marksNear } from './marks'
import PlotFoot from './PlotFoot.vue'
import PlotPane from './PlotPane.vue'
import type { TimeWindow } from './time-window'
import TimeRuler from './TimeRuler.vue'
import { useFrame } from './use-frame'
import { useGestures } from './use-gestures'

const {
  plots,
  takesDrops,
  ranges = {},
} = defineProps<{
  plots: readonly (readonly SeriesName[])[]
  /** Plain words to stand for parameters' names. */
  captions?: Partial<Record<SeriesName, string>>
  ranges?: ValueRanges
  /** True while a series is being dragged. */
  takesDrops?: boolean
}>()
const emit = defineEmits<{ dropOn: [plot: number, event: DragEvent] }>()
const window = defineModel<TimeWindow>('window', { required: true })

const theme = useChartTheme()
const area = useTemplateRef('area')
const gutters = computed(() => guttersFor(plots, theme.value.font.size))
const { width: areaPx } = useElementSize(area)
const { frame, problem } = useFrame(() => ({
  names: [...new Set(plots.flat())],
  window: window.value,
  widthPx: Math.round(areaPx.value),
}))
const { cursorS, pinnedS, selection, listeners } = useGestures(window, frame, area)

const near = computed(() =>
  frame.value && cursorS.value !== null ? marksNear(frame.value, cursorS.value, areaPx.value) : null,
)

const dropTarget = ref<number | null>(null)
function allowDrop(event: DragEvent, plot: number): void {
  if (takesDrops) event.preventDefault()
  dropTarget.value = plot
}

const panes = useTemplateRef('panes')
defineExpose({
  /** What is on screen, as a picture. */
  toPng: async (title: string) => {
    const { drawPicture } = await import('./picture')
    const canvases = [...(panes.value?.querySelectorAll('canvas') ?? [])]
    return drawPicture({
      title,
      plots,
      canvases,
      frame: frame.value,
      gutters: gutters.value,
      theme: theme.value,
    })
  },
})

const percent = (share: number): string => `${100 * share}%`
const cursorShare = computed(() => {
  const { fromS = 0, toS = 1 } = frame.value ?? {}
  return ((cursorS.value ?? 0) - fromS) / (toS - fromS)
})
</script>

<template>
  <div class="whole">
    <div
      class="plots"
      role="group"
      tabindex="0"
      aria-label="Plots. Arrow keys move the cursor, plus and minus zoom, Page Up and Page Down pan, End follows the clock."
      v-on="listeners"
    >
      <p v-if="problem" class="error" role="alert">The plots cannot be drawn: {{ problem }}</p>
      <div ref="panes" class="panes">
        <PlotPane
          v-for="(names, at) in plots"
          :key="at"
          v-bind="{ names, frame, gutters, theme, cursorS, captions, ranges }"
          :class="{ target: takesDrops && dropTarget === at }"
          @dragover="allowDrop($event, at)"
          @dragleave="dropTarget = null"
          @drop.prevent="takesDrops && emit('dropOn', at, $event)"
        >
          <template v-if="$slots.series" #series="{ parameter }"
            ><slot name="series" :parameter="parameter" :plot="at"
          /></template>
          <template #actions><slot name="actions" :plot="at" /></template>
        </PlotPane>
        <div class="ruler">
          <TimeRuler
            v-if="frame"
            v-bind="{ frame, gutters, theme, near }"
            :width-px="areaPx + gutters.left + gutters.right"
          />
        </div>
        <div ref="area" class="area" :style="{ left: `${gutters.left}px`, right: `${gutters.right}px` }">
          <div
            v-if="selection"
            class="selection"
            :style="{ left: percent(Math.min(...selection)), right: percent(1 - Math.max(...selection)) }"
          />
          <template v-if="frame && near && cursorS !== null">
            <div class="cursor" :style="{ left: percent(cursorShare) }" />
            <CursorLabel
              class="label"
              :style="{ marginLeft: percent(cursorShare), translate: percent(-cursorShare) }"
              :frame="frame"
              :time-s="cursorS"
              :near="near"
              :pinned="pinnedS === cursorS"
              @release="pinnedS = null"
            />
          </template>
        </div>
      </div>
    </div>
    <PlotFoot :forecast="frame?.forecast" />
  </div>
</template>

<style scoped>
.whole {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 0;
}
.plots {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  overflow: hidden auto;
  min-height: 0;
  contain: strict;
  touch-action: pan-y;
  user-select: none;
}
/* On its panel, since the time axis would cover part of it here. */
.plots:focus-visible {
  outline: 0;
}
:global(.panel:has(.plots:focus-visible)) {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
.error {
  padding: 0 0.7rem;
}
.panes {
  position: relative;
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
}
.target {
  background: var(--accent-soft);
}
.ruler {
  position: sticky;
  bottom: 0;
  min-height: 2.2rem;
  background: var(--panel);
}
.area {
  position: absolute;
  inset-block: 0;
  display: flex;
  flex-direction: column;
  justify-content: end;
  pointer-events: none;
}
.cursor,
.selection {
  position: absolute;
  inset-block: 1.5rem 1.2rem;
}
.cursor {
  border-left: 1px solid var(--accent);
}
.selection {
  background: var(--accent);
  opacity: 0.2;
}
/* Above the marks, among which a command's journey is drawn. */
.label:has(.journey) {
  bottom: 2.3rem;
  margin-bottom: 2.3rem;
}
.label {
  position: sticky;
  bottom: 0;
}
</style>
