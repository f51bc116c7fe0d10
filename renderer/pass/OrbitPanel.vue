<script setup lang="ts">
/** The planet with its phase, and the spacecraft where it was when the signal now due left it. */
import { computed } from 'vue'
import type { OrbitPoint } from '@shared/api/passes'
import { atan2Deg } from '@shared/physics/angles'
import { formatClock } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import PanelActions from '../common/PanelActions.vue'
import { useClock } from '../shell/clock'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useContact } from './contact'
import { pathOf } from './curves'
import NoTracks from './NoTracks.vue'

const clock = useClock()
const contact = useContact()
const orbit = useTopic('orbit')

/** In the planet's radii, with y down. */
const place = ({ rightKm, upKm }: OrbitPoint): [number, number] => {
  const radiusKm = orbit.value?.radiusKm ?? 1
  return [rightKm / radiusKm, -upKm / radiusKm]
}
const drawing = computed(() => {
  const points = orbit.value?.points ?? []
  const [[left, wide], [top, high]] = ([0, 1] as const).map((axis) => {
    const values = [-1, 1, ...points.map((point) => place(point)[axis])]
    return [Math.min(...values), Math.max(...values) - Math.min(...values)]
  }) as [[number, number], [number, number]]
  const unit = Math.max(wide, high) / 100
  const side = (isBeyond: boolean): string =>
    pathOf(
      points.map((one, at) =>
        [one, points[at - 1]].some((p) => p?.isBeyond === isBeyond) ? place(one) : null,
      ),
    )
  return {
    unit,
    box: [left - 5 * unit, top - 5 * unit, wide + 10 * unit, high + 10 * unit].join(' '),
    near: side(false),
    far: side(true),
  }
})
/** Lit from the right, before it is turned to face the Sun. */
const daySide = computed(() => {
  const near = orbit.value?.sun.near ?? 0
  return `M0-1A1 1 0 0 1 0 1A${Math.abs(near).toFixed(3)} 1 0 0 ${near > 0 ? 1 : 0} 0-1`
})
const craft = computed(() => {
  const points = orbit.value?.points ?? []
  const at = points.findIndex(({ timeS }) => timeS > clock.timeS)
  const [before, after] = [points[at - 1], points[at]]
  if (!before || !after) return null
  const share = (clock.timeS - before.timeS) / (after.timeS - before.timeS)
  const [[x, y], [nextX, nextY]] = [place(before), place(after)]
  return { cx: x + share * (nextX - x), cy: y + share * (nextY - y) }
})
const isHidden = computed(() => contact.view?.stage.isOcculted ?? false)
const note = computed(() => {
  const span = orbit.value?.occultation
  if (!span) return 'No occultation within a day'
  if (clock.timeS >= span.fromS) return `Hidden until ${formatClock(span.toS)}`
  return `Hidden ${[span.fromS, span.toS].map((timeS) => formatClock(timeS).slice(0, 5)).join(' to ')}`
})
</script>

<template>
  <div v-if="orbit" class="orbit grow">
    <PanelActions><span class="muted small truncate">predicted</span></PanelActions>
    <svg
      :viewBox="drawing.box"
      role="img"
      :aria-label="`The predicted path about ${orbit.planet}, with north up`"
    >
      <path class="path far" :d="drawing.far" />
      <circle class="night" r="1" />
      <path class="day" :d="daySide" :transform="`rotate(${-atan2Deg(orbit.sun.up, orbit.sun.right)})`" />
      <path class="path" :d="drawing.near" />
      <circle
        v-if="craft"
        class="craft"
        :class="{ hidden: isHidden }"
        v-bind="craft"
        :r="2.6 * drawing.unit"
      />
    </svg>
    <p class="small figures">
      <b>{{ orbit.planet }}.</b> <span class="muted">{{ note }}</span>
    </p>
  </div>
  <p v-else-if="contact.view && orbit === null" class="empty">
    <span>No planet is near enough to hide the spacecraft.</span>
    <span>It is <ParameterValue name="DSN_SEP" /> from the Sun.</span>
  </p>
  <NoTracks v-else><p>Without tracks, no planet hides the spacecraft.</p></NoTracks>
</template>

<style scoped>
.orbit {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  padding: 0.3rem 0.6rem 0.4rem;
  text-align: center;
}
svg {
  width: 100%;
  height: 100%;
}
svg * {
  vector-effect: non-scaling-stroke;
}
b {
  font-weight: 600;
}
.path {
  fill: none;
  stroke: var(--ghost);
  stroke-dasharray: 5 3;
  stroke-width: 1.6;
}
.far {
  opacity: 0.5;
}
/* A planet's night and day are the same in both themes. */
.night {
  fill: #2b3947;
  stroke: var(--line-strong);
}
.day {
  fill: #d9cbb0;
}
.craft {
  fill: var(--ghost);
  stroke: var(--panel);
  stroke-width: 1.5;
}
.craft.hidden {
  fill: #2b3947;
  stroke: #e595f2;
}
</style>
