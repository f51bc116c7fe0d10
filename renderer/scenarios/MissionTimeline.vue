<script setup lang="ts">
/** The whole trajectory at a glance. A click, or Enter, starts a rehearsal at the cursor. */
import { computed, ref, shallowRef, watch } from 'vue'
import type { TrajectorySummary } from '@shared/api/exchange'
import type { TimelinePoint } from '@shared/api/scenarios'
import { ARRAYS } from '@shared/dictionary/hardware'
import { MILESTONES } from '@shared/time/mission'
import { clamp } from '@shared/physics/angles'
import type { StationName } from '@shared/physics/link-budget'
import { formatIso } from '@shared/time/utc'
import { call } from '../api/connection'
import { arrayPath, formatRange, formatRate, lanesOf, ticksOf } from './timeline-lanes'

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowDown: -30,
  ArrowUp: 30,
  PageDown: -365,
  PageUp: 365,
  Home: -Infinity,
  End: Infinity,
}

const props = defineProps<{
  station: StationName
  trajectory: TrajectorySummary | null
  startS: number | undefined
}>()
const emit = defineEmits<{ start: [timeS: number] }>()

const points = shallowRef<TimelinePoint[]>([])
/** Where the pointer or the keys have put the cursor; otherwise it rests on the start. */
const moved = ref<number | null>(null)

watch(
  [() => props.station, () => props.trajectory],
  async ([station, trajectory], _, onStale) => {
    let isStale = false
    onStale(() => (isStale = true))
    const found = await call('scenarios.timeline', {
      station,
      trajectoryId: trajectory?.id,
      aroundS: trajectory?.suggestedStartS,
    })
    if (!isStale) points.value = found
  },
  { immediate: true },
)

const last = computed(() => Math.max(1, points.value.length - 1))
function shareAt(timeS: number): number {
  const [fromS = 0, toS = 1] = [points.value[0]?.timeS, points.value.at(-1)?.timeS]
  return clamp((timeS - fromS) / (toS - fromS || 1), 0, 1)
}
const placed = (timeS: number): { left: string } => ({ left: `${100 * shareAt(timeS)}%` })

const lanes = computed(() => lanesOf(points.value))
const arrays = computed(() => ARRAYS.map((array) => ({ array, path: arrayPath(points.value, array) })))
const ticks = computed(() => ticksOf(points.value))
const cursor = computed(
  () =>
    moved.value ??
    Math.max(
      0,
      points.value.findLastIndex(({ timeS }) => timeS <= (props.startS ?? 0)),
    ),
)
const point = computed(() => points.value[cursor.value])
const readout = computed(() => {
  if (!point.value) return ''
  const { timeS, speDeg, earthRangeKm, array, rateBps } = point.value
  const when = formatIso(timeS).replace('T00:00:00Z', '')
  return `${when} · SPE ${speDeg.toFixed(1)}° · ${formatRange(earthRangeKm)} · ${array.toLowerCase()} array · ${formatRate(rateBps)}`
})

function follow({ clientX, currentTarget }: MouseEvent): void {
  const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect()
  moved.value = Math.round(clamp((clientX - left) / width, 0, 1) * last.value)
}

function start(event?: MouseEvent): void {
  if (event) follow(event)
  if (point.value) emit('start', point.value.timeS)
}

function press(event: KeyboardEvent): void {
  const step = KEY_STEPS[event.key]
  if (step === undefined && event.key !== 'Enter') return
  event.preventDefault()
  if (step === undefined) start()
  else moved.value = clamp(cursor.value + step, 0, last.value)
}
</script>

<template>
  <section class="timeline" aria-label="Mission timeline">
    <header class="row">
      <span class="muted small grow"
        >Click a date to start a rehearsal there, or use the arrow keys and Enter.</span
      >
      <span class="mono">{{ readout }}</span>
    </header>
    <div class="labels small" aria-hidden="true">
      <div v-for="{ title, top, bottom } in lanes" :key="title" class="lane">
        <b>{{ title }}</b><span class="muted">{{ top }}</span
        ><span class="muted bottom">{{ bottom }}</span>
      </div>
      <div class="lane arrays">
        <b>Array</b><span class="muted">front</span><span class="muted bottom">back</span>
      </div>
    </div>
    <div
      class="plot"
      role="slider"
      tabindex="0"
      aria-label="Date"
      :aria-valuemin="0"
      :aria-valuemax="last"
      :aria-valuenow="cursor"
      :aria-valuetext="readout"
      @pointermove="follow"
      @pointerleave="moved = null"
      @blur="moved = null"
      @click="start"
      @keydown="press"
    >
      <svg
        v-for="({ title, path }, at) in lanes"
        :key="title"
        class="lane"
        :viewBox="`0 -0.06 ${last} 1.12`"
        preserveAspectRatio="none"
      >
        <path v-if="at === 0" class="roll" :d="`M0 0.5H${last}`" />
        <path :d="path" :style="{ stroke: `var(--trace-${at + 1})` }" />
      </svg>
      <svg class="lane arrays" :viewBox="`0 0 ${last} 1`" preserveAspectRatio="none">
        <path v-for="{ array, path } in arrays" :key="array" :d="path" />
      </svg>
      <i v-for="{ timeS, text } in ticks" :key="timeS" class="tick" :style="placed(timeS)"
        ><span>{{ text }}</span></i
      >
      <template v-if="!trajectory && points.length > 0">
        <i v-for="{ name, timeS } in MILESTONES" :key="name" class="milestone" :style="placed(timeS)">
          <span>{{ name.replace(' flyby', '') }}</span>
        </i>
      </template>
      <i v-if="point" class="cursor" :style="placed(point.timeS)" />
    </div>
  </section>
</template>

<style scoped src="./timeline.css"></style>
