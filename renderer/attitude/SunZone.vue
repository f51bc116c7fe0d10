<script setup lang="ts">
/** The Sun's offsets from the axis that should face it, in degrees, with elevation upward. */
import { computed } from 'vue'
import { clamp } from '@shared/physics/angles'
import { KEEP_IN_DEG } from '@shared/physics/keep-in'
import { formatSigned } from '@shared/text/numbers'
import { useTelemetry } from '../telemetry/store'

const EDGE_DEG = 15
const telemetry = useTelemetry()
const { read } = telemetry

const axis = computed(() => (read('GNC_SUN_AXIS') === 'PLUS_Y' ? '+Y' : '−Y'))
const sun = computed(() => {
  const [azimuthDeg, elevationDeg] = [read('GNC_SUN_AZ_OFFSET'), read('GNC_SUN_EL')]
  if (azimuthDeg === null || elevationDeg === null) return null
  const x = clamp(azimuthDeg, -EDGE_DEG, EDGE_DEG)
  const y = clamp(elevationDeg, -EDGE_DEG, EDGE_DEG)
  return {
    place: `translate(${x.toFixed(2)} ${(-y).toFixed(2)})`,
    isOffScale: x !== azimuthDeg || y !== elevationDeg,
    text: `${formatSigned(azimuthDeg, 1)}°, ${formatSigned(elevationDeg, 1)}°`,
    // The label keeps toward the middle, where there is room for it.
    label: { x: clamp(x, -8, 8).toFixed(1), y: (-y + (y < -6 ? -3 : 3.2)).toFixed(1) },
  }
})

/** Equation 4 has no solution past this elevation. */
const speBoundDeg = computed(() => {
  const speDeg = read('GNC_SPE') ?? 90
  return Math.round(10 * Math.min(speDeg, 180 - speDeg, KEEP_IN_DEG)) / 10
})
</script>

<template>
  <svg
    viewBox="-20 -16 36.5 35.5"
    role="img"
    :aria-label="`The Sun in its keep-in zone: ${sun ? `${sun.text} from ${axis}` : 'unknown'}`"
    :class="{ stale: telemetry.isStale('GNC_SUN_AZ') }"
  >
    <rect class="ground" :x="-EDGE_DEG" :y="-EDGE_DEG" :width="2 * EDGE_DEG" :height="2 * EDGE_DEG" rx="1" />
    <rect
      class="allowed"
      :x="-KEEP_IN_DEG"
      :y="-speBoundDeg"
      :width="2 * KEEP_IN_DEG"
      :height="2 * speBoundDeg"
    />
    <rect
      class="zone"
      :x="-KEEP_IN_DEG"
      :y="-KEEP_IN_DEG"
      :width="2 * KEEP_IN_DEG"
      :height="2 * KEEP_IN_DEG"
    />
    <path class="axes" :d="`M${-EDGE_DEG} 0H${EDGE_DEG}M0 ${-EDGE_DEG}V${EDGE_DEG}`" />
    <text v-if="speBoundDeg < KEEP_IN_DEG" class="start" x="-11.4" :y="-speBoundDeg - 1.4">SPE bound</text>
    <template v-for="side in [-1, 1]" :key="side">
      <text :x="side * KEEP_IN_DEG" y="17.3">{{ formatSigned(side * KEEP_IN_DEG, 0) }}°</text>
      <text x="-18" :y="-side * KEEP_IN_DEG">{{ formatSigned(side * KEEP_IN_DEG, 0) }}°</text>
    </template>
    <text y="17.3">az from {{ axis }}</text>
    <text x="-17.5">el</text>
    <g v-if="sun" class="sun">
      <circle :class="{ beyond: sun.isOffScale }" r="1.3" :transform="sun.place" />
      <text v-bind="sun.label">{{ sun.text }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 100%;
  overflow: visible;
  fill: none;
}
svg * {
  vector-effect: non-scaling-stroke;
}
text {
  fill: var(--muted);
  font-size: 2.1px;
  text-anchor: middle;
  dominant-baseline: central;
}
.start {
  text-anchor: start;
}
.ground {
  fill: var(--page);
}
.allowed {
  fill: var(--sun);
  fill-opacity: 0.12;
}
.zone {
  stroke: var(--sun);
  stroke-opacity: 0.6;
}
.axes {
  stroke: var(--line-strong);
  stroke-dasharray: 2 4;
}
.sun {
  color: var(--sun);
}
.stale .sun {
  color: var(--off);
}
.sun * {
  fill: currentcolor;
}
.sun .beyond {
  fill: none;
  stroke: currentcolor;
  stroke-width: 2;
}
/* The drawing grows faster than the rest of the screen, and its text should not. */
@media (min-width: 1800px) {
  text {
    font-size: 1.55px;
  }
}
</style>
