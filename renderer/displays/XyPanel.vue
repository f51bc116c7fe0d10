<script setup lang="ts">
/** One parameter against another, over a span that follows the clock. */
import { computed, ref } from 'vue'
import { MAX_PAIRS_SPAN_S } from '@shared/api/plots'
import type { SeriesName } from '@shared/derived/names'
import type { XyDisplay } from '@shared/displays/display'
import { InputError } from '@shared/input/errors'
import PanelCard from '../common/PanelCard.vue'
import type { XyAxis, XySeries } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'
import { legendOf } from '../plots/axes'
import SpanPicker from '../plots/SpanPicker.vue'
import { useTimeBase } from '../plots/time-base'
import { carried } from '../telemetry/dragging'
import { fieldOf } from '../telemetry/fields'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useTelemetry } from '../telemetry/store'
import DisplayEditor from './DisplayEditor.vue'
import ParameterPicker from './ParameterPicker.vue'
import RangeFields from './RangeFields.vue'
import { useDisplay } from './use-display'
import { useDrop } from './use-drop'
import { usePairs } from './use-pairs'

const INITIAL: XyDisplay = { kind: 'xy', spanS: 600, x: 'PAC_INDEX', y: 'DSN_RX_POWER', ranges: {} }
const SIDES = { y: 'Up', x: 'Across' } as const

const { display, problem } = useDisplay(INITIAL)
const { isOver, listeners } = useDrop()
const [timeBase, telemetry] = [useTimeBase(), useTelemetry()]
const spanS = computed(() => Math.min(display.value.spanS, MAX_PAIRS_SPAN_S))
const { pairs, problem: failure } = usePairs(() => ({
  x: display.value.x,
  y: display.value.y,
  spanS: spanS.value,
}))
const target = ref<keyof typeof SIDES | null>(null)

const isFresh = computed(() =>
  [display.value.x, display.value.y].every(
    (name) => name && !telemetry.isStale(name) && telemetry.shown(name) !== null,
  ),
)
// Chart.js draws the first on top.
const series = computed((): XySeries[] => [
  { label: 'Latest', points: isFresh.value ? pairs.value.slice(-1) : [], style: 'rings', colour: 'text' },
  { label: display.value.y ?? '', points: pairs.value, style: 'dots', colour: 'trace-1' },
])
const axisOf = (name: SeriesName | null): XyAxis =>
  name ? { title: legendOf(name), ...display.value.ranges[name] } : {}
const axes = computed(() => ({ x: axisOf(display.value.x), y: axisOf(display.value.y) }))

function choose(side: keyof typeof SIDES, name: SeriesName | null): void {
  if (name && fieldOf(name).kind !== 'number')
    throw new InputError(`${name} is not a number, so it has no place on this axis`)
  if (name) display.value = { ...display.value, [side]: name }
}
</script>

<template>
  <PanelCard title="X–Y plot" class="grow board" v-on="listeners">
    <template #actions>
      <DisplayEditor v-model="display" title="Edit the X–Y plot" :initial="INITIAL">
        <div v-for="(word, side) in SIDES" :key="side" class="row side">
          <span class="name truncate"
            ><span class="muted">{{ word }}</span> {{ display[side] }}</span
          >
          <ParameterPicker
            class="grow"
            action="Use"
            :label="`${word}: another parameter`"
            :take="(name) => choose(side, name)"
          />
          <RangeFields
            :model-value="display.ranges"
            :names="display[side] ? [display[side]] : []"
            @update:model-value="display = { ...display, ranges: $event }"
          />
        </div>
      </DisplayEditor>
      <SpanPicker
        :model-value="{ spanS, endS: null }"
        :spans="['1m', '10m', '1h']"
        @update:model-value="display = { ...display, spanS: $event.spanS }"
      />
    </template>
    <p v-if="problem ?? failure" class="error small" role="alert">{{ problem ?? failure }}</p>
    <p class="row readings">
      <template v-for="(name, side) in { y: display.y, x: display.x }" :key="side">
        <span v-if="name" data-holds-value
          ><span class="muted small">{{ side === 'x' ? 'against ' : '' }}{{ name }}&nbsp;</span>
          <ParameterValue :name="name"
        /></span>
      </template>
      <span class="muted small">{{
        pairs.length === 0 ? 'No valid pairs in this span' : `Paired in ${timeBase.abbreviation}`
      }}</span>
    </p>
    <XyChart
      :label="`${display.y} against ${display.x}`"
      :data-points="pairs.length"
      :series="series"
      v-bind="axes"
      hide-legend
    />
    <div v-if="isOver" class="targets">
      <p
        v-for="(word, side) in SIDES"
        :key="side"
        :class="{ target: target === side }"
        @dragenter="target = side"
        @drop.prevent="choose(side, carried($event))"
      >
        {{ word }}
      </p>
    </div>
  </PanelCard>
</template>

<style scoped>
.board {
  position: relative;
}
.side {
  align-items: baseline;
}
.name {
  width: 12rem;
}
.readings {
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 0.8rem;
}
.targets {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--gap);
  padding: var(--gap);
}
.targets p {
  display: grid;
  place-content: center;
  border: 1px dashed var(--accent);
  border-radius: var(--radius);
  background: var(--raised);
  opacity: 0.92;
}
.targets .target {
  background: var(--accent-soft);
}
</style>
