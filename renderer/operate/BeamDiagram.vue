<script setup lang="ts">
/** The pattern that the echoes imply, with the Sun, Earth and the sectors, seen from +Z. */
import { computed, type ComputedRef } from 'vue'
import { ARRAYS } from '@shared/dictionary/hardware'
import type { LinkPicture } from '@shared/physics/link-estimate'
import { wrapDeg } from '@shared/physics/angles'
import { KEEP_IN_DEG, SUN_AXIS_AZIMUTH_DEG } from '@shared/physics/keep-in'
import { BORESIGHT_AZIMUTH_DEG } from '@shared/physics/steering'
import { useGhost } from '../commanding/ghost'
import { useTelemetry } from '../telemetry/store'
import { arcPath, patternPath, polar, radiusOf, RIM, RING_LEVELS_DBM, wedgePath } from './beam-geometry'

const telemetry = useTelemetry()
const predicted = useGhost()
const { read } = telemetry

/** The picture changes with every packet, and the pattern only when the drive does. */
function patternOf(picture: () => LinkPicture | null): ComputedRef<string | null> {
  const key = computed(() => {
    const shown = picture()
    return shown && JSON.stringify({ drive: shown.drive, temperatureC: shown.temperatureC })
  })
  return computed(() =>
    key.value && telemetry.calibration
      ? patternPath(JSON.parse(key.value) as LinkPicture, telemetry.calibration)
      : null,
  )
}

const pattern = patternOf(() => telemetry.picture)
const ghost = patternOf(() => predicted.picture)

/** Tenths of a degree are finer than a pixel, and spare a redraw at every packet. */
const rounded = (angleDeg: number | null): number | null =>
  angleDeg === null ? null : Math.round(angleDeg * 10) / 10
const sunDeg = computed(() => rounded(read('GNC_SUN_AZ')))
const earthDeg = computed(() =>
  read('GNC_EPHEMERIS_VALID') === 'YES' ? rounded(read('GNC_EARTH_AZ')) : null,
)
/** A turn moves Earth too, and the predicted beam is aimed at where it will be. */
const ghostEarthDeg = computed(() => {
  const azimuthDeg = rounded(predicted.picture?.earth?.azimuthDeg ?? null)
  return azimuthDeg !== null && Math.abs(wrapDeg(azimuthDeg - (earthDeg.value ?? azimuthDeg))) > 1
    ? azimuthDeg
    : null
})
const keepInDeg = computed(() => SUN_AXIS_AZIMUTH_DEG[read('GNC_SUN_AXIS') ?? 'MINUS_Y'])

const sectors = computed(() =>
  ARRAYS.map((array) => {
    const scan = [read(`GNC_${array}_SCAN_FROM`) ?? 0, read(`GNC_${array}_SCAN_TO`) ?? 0] as const
    const view = [read(`GNC_${array}_FOV_FROM`) ?? 0, read(`GNC_${array}_FOV_TO`) ?? 0] as const
    return {
      array,
      scan: wedgePath(...scan, RIM),
      view: arcPath(...view, RIM),
      boresightDeg: BORESIGHT_AZIMUTH_DEG[array],
    }
  }),
)

const at = (azimuthDeg: number, radius: number): string => {
  const { x, y } = polar(azimuthDeg, radius)
  return `translate(${x.toFixed(1)} ${y.toFixed(1)})`
}
/** A label this near an array's name would run into it. */
const NAME_CLEARANCE_DEG = 28
/** Along the rim from its mark, and a little outside it. */
function labelBeside(azimuthDeg: number, usualSide: 1 | -1): string {
  const fromNameDeg = ARRAYS.map((array) => wrapDeg(azimuthDeg - BORESIGHT_AZIMUTH_DEG[array])).find(
    (angleDeg) => Math.abs(angleDeg) < NAME_CLEARANCE_DEG,
  )
  const side = Math.sign(fromNameDeg ?? 0) || usualSide
  const along = polar(azimuthDeg + 90 * side, 1)
  const out = polar(azimuthDeg, 5)
  return `translate(${(18 * along.x + out.x).toFixed(1)} ${(12 * along.y + out.y / 2).toFixed(1)})`
}
const AXES = { '−Y': 0, '+X': 90, '+Y': 180, '−X': -90 }
/** In the gap between the scan ranges, where no beam covers them. */
const RING_LABEL_DEG = 45
</script>

<template>
  <svg
    viewBox="-128 -120 256 240"
    role="img"
    aria-label="The beam, seen from +Z"
    :class="{ stale: telemetry.isStale('PAC_WORD') }"
  >
    <circle class="rim" :r="RIM" />
    <g v-for="{ array, scan, view, boresightDeg } in sectors" :key="array">
      <path class="scan" :d="scan">
        <title>The {{ array.toLowerCase() }} array's scan range</title>
      </path>
      <path class="view" :d="view">
        <title>The {{ array.toLowerCase() }} array's field of view</title>
      </path>
      <path class="boresight" :d="`M0 0V${RIM}`" :transform="`rotate(${-boresightDeg})`" />
      <text class="name" :transform="at(boresightDeg, RIM + 25)">{{ array }}</text>
    </g>
    <path class="keep-in" :d="wedgePath(keepInDeg - KEEP_IN_DEG, keepInDeg + KEEP_IN_DEG, RIM)">
      <title>The Sun Keep-In zone</title>
    </path>
    <g v-for="levelDbm in RING_LEVELS_DBM" :key="levelDbm">
      <circle class="ring" :r="radiusOf(levelDbm)" />
      <text class="level" :transform="at(RING_LABEL_DEG, radiusOf(levelDbm))">
        {{ levelDbm }}{{ levelDbm === 70 ? ' dBm' : '' }}
      </text>
    </g>
    <text v-for="(azimuthDeg, axis) in AXES" :key="axis" class="level" :transform="at(azimuthDeg, RIM - 14)">
      {{ axis }}
    </text>

    <path v-if="pattern" class="pattern" :d="pattern" data-testid="pattern" />
    <path v-if="ghost" class="ghost" :d="ghost" data-testid="ghost"><title>Predicted</title></path>

    <circle v-if="ghostEarthDeg !== null" class="ghost" r="4" :transform="at(ghostEarthDeg, RIM + 9)">
      <title>Where Earth will be</title>
    </circle>

    <rect class="body" x="-6" y="-6" width="12" height="12" rx="1.5" />
    <path class="shade" :d="arcPath(-52, 52, 14)"><title>The sunshade</title></path>

    <g v-if="sunDeg !== null" class="sun">
      <path :d="`M0 ${RIM - 8}V${RIM + 4}`" :transform="`rotate(${-sunDeg})`" />
      <g :transform="at(sunDeg, RIM + 10)">
        <circle r="5" />
        <text :transform="labelBeside(sunDeg, 1)">Sun</text>
      </g>
    </g>
    <g v-if="earthDeg !== null" class="earth">
      <path :d="`M0 9V${RIM + 4}`" :transform="`rotate(${-earthDeg})`" />
      <g :transform="at(earthDeg, RIM + 9)">
        <circle r="4" />
        <text :transform="labelBeside(earthDeg, -1)">Earth</text>
      </g>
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
path,
circle,
rect {
  vector-effect: non-scaling-stroke;
}
text {
  fill: var(--muted);
  font-size: 8px;
  text-anchor: middle;
  dominant-baseline: central;
}
.name {
  font-size: 7.5px;
  font-weight: 600;
  letter-spacing: 0.06em;
}
.level {
  font-size: 7px;
}
.rim {
  fill: var(--page);
  stroke: var(--line);
}
.ring {
  stroke: var(--line);
}
.scan {
  fill: var(--accent);
  fill-opacity: 0.07;
  stroke: var(--line);
}
.view {
  stroke: var(--line-strong);
  stroke-width: 3;
}
.boresight {
  stroke: var(--line-strong);
  stroke-dasharray: 2 4;
}
.keep-in {
  fill: var(--sun);
  fill-opacity: 0.12;
}
.pattern {
  fill: var(--accent);
  fill-opacity: 0.42;
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-linejoin: round;
}
.ghost {
  stroke: var(--ghost);
  stroke-width: 1.5;
  stroke-dasharray: 4 3;
}
.body {
  fill: var(--raised);
  stroke: var(--muted);
}
.shade {
  stroke: var(--text);
  stroke-width: 2.5;
  stroke-linecap: round;
}
.sun {
  color: var(--sun);
}
.earth {
  color: var(--earth);
}
:is(.sun, .earth) path {
  stroke: currentcolor;
}
:is(.sun, .earth) :is(circle, text) {
  fill: currentcolor;
}
.stale :is(.sun, .earth) {
  color: var(--off);
}
.stale .pattern {
  fill: var(--off);
  fill-opacity: 0.15;
  stroke: var(--off);
  stroke-dasharray: 2 3;
}
</style>
