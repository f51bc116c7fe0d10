<script setup lang="ts">
/** One plot under its legend, which gives live values, or those at the cursor. */
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { computed, onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import type { ValueRanges } from '@shared/displays/display'
import { useLimits } from '../alarms/limits'
import type { ChartTheme } from '../common/chart-theme'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { derivedOf, fieldOf } from '../telemetry/fields'
import { axisGroups } from './axes'
import { isForeseen, readout, type Frame, type Gutters } from './frame'
import { PlotChart } from './plot-chart'

const { names, frame, gutters, theme, cursorS, captions, ranges } = defineProps<{
  names: readonly SeriesName[]
  frame: Frame | null
  gutters: Gutters
  theme: ChartTheme
  cursorS: number | null
  ranges: ValueRanges
  captions?: Partial<Record<SeriesName, string>>
}>()

const limits = useLimits()
const canvas = useTemplateRef('canvas')
const box = useTemplateRef('box')
const room = useElementSize(box)
const { pixelRatio } = useDevicePixelRatio()
let chart: PlotChart | undefined

/** Null until the frame has this plot's series. */
const pointCount = computed(() => {
  const all = names.flatMap((name) => frame?.series[name] ?? [])
  if (!frame || all.length === 0) return null
  const { fromS, toS } = frame
  return all.reduce(
    (sum, { timesS }) => sum + timesS.filter((timeS) => timeS >= fromS && timeS <= toS).length,
    0,
  )
})

/** A file, or a change to a derived parameter, can ask for what the screens would refuse. */
const unsound = computed(() => {
  const [reason] = names.flatMap((name) => (isDerivedName(name) && derivedOf(name).error?.reason) || [])
  const unscaled = axisGroups(names).slice(2).flat()
  return reason ?? (unscaled.length > 0 ? `Neither axis is that of ${unscaled.join(' or ')}` : null)
})

watchPostEffect(() => {
  if (!canvas.value || !box.value || !frame) return
  // A new plot is not observed until the next frame.
  const width = Math.round(room.width.value) || box.value.clientWidth
  const height = Math.round(room.height.value) || box.value.clientHeight
  if (width === 0 || height === 0) return
  const size = { width, height, ratio: pixelRatio.value }
  const content = { names: [...names], frame, gutters, ranges, size, changedLimits: limits.changes }
  if (chart?.canShow(theme, names)) return chart.show(content)
  chart?.destroy()
  chart = new PlotChart(canvas.value, theme, content)
})
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div class="pane">
    <div class="legend row" :style="{ paddingLeft: `${gutters.left}px` }">
      <ul class="grow">
        <li v-for="(name, at) in names" :key="name" :data-holds-value="name">
          <span class="swatch" :style="{ background: theme.trace(at) }" />
          <slot name="series" :parameter="name">
            <span class="muted small" :title="`${name}: ${fieldOf(name).description}`">
              {{ captions?.[name] ?? name }}
            </span>
          </slot>
          <span
            v-if="frame && cursorS !== null"
            class="mono at-cursor"
            :class="{ foreseen: isForeseen(frame, cursorS) }"
            >{{ readout(frame, name, cursorS) }}</span
          >
          <ParameterValue v-else :name="name" />
        </li>
      </ul>
      <slot name="actions" />
    </div>
    <div class="plot">
      <div ref="box">
        <canvas
          ref="canvas"
          role="img"
          :aria-label="`Plot of ${names.join(', ')}`"
          :data-points="pointCount"
        />
      </div>
      <p v-if="unsound" class="error small">{{ unsound }}</p>
      <p v-else-if="frame?.isPartial && names.some(isDerivedName)" class="muted small">
        Working back through the archive…
      </p>
      <p v-else-if="pointCount === 0 && !(frame && isForeseen(frame, frame.fromS + 1))" class="muted small">
        No valid samples in this span
      </p>
    </div>
  </div>
</template>

<style scoped>
.pane {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: min-content;
}
.legend {
  --control-height: 24px;
  gap: 0;
  padding-right: 0.4rem;
}
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0 1rem;
  padding: 0;
}
li {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 0.4rem;
  white-space: nowrap;
}
.swatch {
  width: 0.8rem;
  height: 3px;
  border-radius: 2px;
}
.at-cursor {
  color: var(--accent);
}
.foreseen {
  color: var(--muted);
  font-style: italic;
}
.plot {
  position: relative;
  display: grid;
  flex: 1;
  place-content: center;
  min-height: 3.6rem;
  cursor: crosshair;
}
/* Out of the flow, so that the canvas follows its box down as well as up. */
.plot > div {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
p {
  position: relative;
  padding: 0 0.4rem;
  background: var(--panel);
}
</style>
