<script setup lang="ts">
/** The sky unrolled: azimuth across, and elevation on a scale that is fine near the plane and coarse far from it. */
import { computed } from 'vue'
import { ARRAYS } from '@shared/dictionary/hardware'
import { modulo } from '@shared/physics/angles'
import { BORESIGHT_AZIMUTH_DEG, MAX_EARTH_ELEVATION_DEG } from '@shared/physics/steering'
import { formatFixed } from '@shared/text/numbers'
import { useTelemetry } from '../telemetry/store'

/** In a gap between the scan ranges, so that neither is cut in two. */
const LEFT_EDGE_DEG = -135
const HALF_HEIGHT = 26
const AZIMUTH_TICKS_DEG = [-90, -45, 0, 45, 90, 135, 180]

const telemetry = useTelemetry()
const { read } = telemetry

const xOf = (azimuthDeg: number): number => modulo(azimuthDeg - LEFT_EDGE_DEG, 360)
const yOf = (elevationDeg: number): number =>
  (-HALF_HEIGHT * Math.asinh(elevationDeg * 1.5)) / Math.asinh(135)
const reach = -yOf(MAX_EARTH_ELEVATION_DEG)

function band(fromDeg: number | null, toDeg: number | null): object {
  const x = xOf(fromDeg ?? 0)
  return { x, width: xOf(toDeg ?? 0) - x, y: -reach, height: 2 * reach }
}
const sectors = computed(() =>
  ARRAYS.map((array) => ({
    array,
    scan: band(read(`GNC_${array}_SCAN_FROM`), read(`GNC_${array}_SCAN_TO`)),
    view: band(read(`GNC_${array}_FOV_FROM`), read(`GNC_${array}_FOV_TO`)),
  })),
)
const earth = computed(() =>
  read('GNC_EPHEMERIS_VALID') === 'YES'
    ? `translate(${xOf(read('GNC_EARTH_AZ') ?? 0).toFixed(1)} ${yOf(read('GNC_EARTH_EL') ?? 0).toFixed(1)})`
    : null,
)
</script>

<template>
  <svg
    viewBox="-26 -28 387 66"
    role="img"
    aria-label="Earth against the scan ranges and fields of view"
    :class="{ stale: telemetry.isStale('GNC_EARTH_AZ') }"
  >
    <rect class="sky" :y="-HALF_HEIGHT" width="360" :height="2 * HALF_HEIGHT" rx="3" />
    <path class="plane" d="M0 0H360" />
    <g v-for="{ array, scan, view } in sectors" :key="array">
      <rect class="view" v-bind="view"><title>Field of view</title></rect>
      <rect class="scan" v-bind="scan">
        <title>Scan range, and ±1.5° of elevation; the field of view is shaded</title>
      </rect>
      <text :x="xOf(BORESIGHT_AZIMUTH_DEG[array])" y="-16">{{ array }}</text>
    </g>
    <text v-for="azimuthDeg in AZIMUTH_TICKS_DEG" :key="azimuthDeg" :x="xOf(azimuthDeg)" y="34">
      {{ formatFixed(azimuthDeg, 0) }}°
    </text>
    <text class="end" x="-3" :y="-reach">+1.5°</text>
    <text class="end" x="-3" :y="reach">−1.5°</text>
    <circle v-if="earth" class="earth" r="3.6" :transform="earth" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  overflow: visible;
  fill: none;
}
svg * {
  vector-effect: non-scaling-stroke;
}
text {
  fill: var(--muted);
  font-size: 8.5px;
  text-anchor: middle;
  dominant-baseline: central;
}
.end {
  text-anchor: end;
}
.sky {
  fill: var(--page);
}
.plane {
  stroke: var(--line);
}
.view {
  fill: var(--accent);
  fill-opacity: 0.25;
}
.scan {
  stroke: var(--line-strong);
  pointer-events: all;
}
.earth {
  fill: var(--earth);
}
.stale .earth {
  fill: var(--off);
}
/* The drawing grows faster than the rest of the screen, and its text should not. */
@media (min-width: 1800px) {
  text {
    font-size: 7px;
  }
}
</style>
