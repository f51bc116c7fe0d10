<script setup lang="ts">
/** The dish's sky as a map, with the zenith in the middle and north up. */
import { computed } from 'vue'
import { cosDeg, sinDeg } from '@shared/physics/angles'
import { formatClock } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import PanelActions from '../common/PanelActions.vue'
import ReadingTile from '../telemetry/ReadingTile.vue'
import { useTelemetry } from '../telemetry/store'
import { pathOf } from './curves'
import NoTracks from './NoTracks.vue'

const COMPASS = { N: 0, E: 90, S: 180, W: 270 }

const telemetry = useTelemetry()
const view = useTopic('pass')

const place = (azimuthDeg: number, elevationDeg: number): [number, number] => [
  (90 - elevationDeg) * sinDeg(azimuthDeg),
  (elevationDeg - 90) * cosDeg(azimuthDeg),
]
const path = computed(() =>
  (view.value?.samples ?? []).flatMap(({ timeS, look, powerDbm }) =>
    look ? [{ timeS, at: place(look.azimuthDeg, look.elevationDeg), isHeard: powerDbm !== null }] : [],
  ),
)
const ends = computed(() => {
  const [first, last] = [path.value[0], path.value.at(-1)]
  if (!first || !last) return []
  // The last sample is a second before the end.
  return [first, last].map(({ timeS, at: [x, y] }, index) => ({
    x,
    y,
    text: formatClock(timeS + index).slice(0, 5),
    textX: Math.max(-70, Math.min(70, x)),
    textY: y + (y > (index === 0 ? last : first).at[1] ? 15 : -8),
  }))
})
const pointing = computed(() => {
  const [azimuthDeg, elevationDeg] = [telemetry.read('DSN_AZ'), telemetry.read('DSN_EL')]
  const isThisDish = telemetry.read('DSN_DSS') === view.value?.pass.dss
  return azimuthDeg === null || elevationDeg === null || !isThisDish ? null : place(azimuthDeg, elevationDeg)
})
</script>

<template>
  <div v-if="view" class="sky grow">
    <PanelActions
      ><span class="muted small truncate">DSS-{{ view.pass.dss }}, path predicted</span></PanelActions
    >
    <svg
      viewBox="-104 -104 208 208"
      role="img"
      :aria-label="`The predicted path across the sky of DSS-${view.pass.dss}`"
    >
      <circle class="low" r="90" />
      <circle class="high" r="80"><title>The dish transmits above 10°</title></circle>
      <path class="grid" d="M-90 0H90M0-90V90" />
      <g v-for="elevationDeg in [30, 60]" :key="elevationDeg">
        <circle class="grid" :r="90 - elevationDeg" />
        <text class="ring" x="11" :y="99 - elevationDeg">{{ elevationDeg }}°</text>
      </g>
      <text v-for="(deg, name) in COMPASS" :key="name" :x="place(deg, -8)[0]" :y="place(deg, -8)[1] + 3.5">
        {{ name }}
      </text>
      <path class="hidden" :d="pathOf(path.map(({ at, isHeard }) => (isHeard ? null : at)))" />
      <path class="path" :d="pathOf(path.map(({ at, isHeard }) => (isHeard ? at : null)))" />
      <g v-for="({ x, y, text, textX, textY }, at) in ends" :key="at">
        <circle class="end" :cx="x" :cy="y" r="2" />
        <text class="time" :x="textX" :y="textY">{{ text }}</text>
      </g>
      <circle
        v-if="pointing"
        class="dish"
        :class="{ stale: telemetry.isStale('DSN_EL') }"
        :cx="pointing[0]"
        :cy="pointing[1]"
        r="4.5"
      />
    </svg>
    <div class="readings">
      <ReadingTile label="Elevation" name="DSN_EL" />
      <ReadingTile label="Azimuth" name="DSN_AZ" />
      <ReadingTile label="Noise" name="DSN_SYSTEM_TEMP" />
    </div>
  </div>
  <NoTracks v-else><p>A dish's path across its sky needs tracks.</p></NoTracks>
</template>

<style scoped>
.sky {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: 0.3rem;
  padding: 0.3rem;
}
svg {
  width: 100%;
  height: 100%;
}
.readings {
  display: flex;
  justify-content: space-evenly;
  text-align: center;
}
.readings :deep(.reading) {
  font-size: 1rem;
}
path,
circle {
  fill: none;
  vector-effect: non-scaling-stroke;
}
.low {
  fill: var(--line);
  stroke: var(--line-strong);
}
.high {
  fill: var(--page);
}
.grid {
  stroke: var(--line);
}
text {
  fill: var(--muted);
  font-size: 11px;
  text-anchor: middle;
}
.ring {
  font-size: 9px;
}
.time {
  fill: var(--text);
  paint-order: stroke;
  stroke: var(--page);
  stroke-width: 2;
}
.path {
  stroke: var(--ghost);
  stroke-dasharray: 5 2;
  stroke-width: 1.8;
}
.hidden {
  stroke: var(--off);
  stroke-dasharray: 1 3;
  stroke-width: 1.8;
}
.end {
  fill: var(--ghost);
}
.dish {
  fill: var(--trace-1);
  stroke: var(--page);
  stroke-width: 1.5;
}
.dish.stale {
  fill: none;
  stroke: var(--off);
}
</style>
