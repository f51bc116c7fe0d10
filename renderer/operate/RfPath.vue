<script setup lang="ts">
/** Transponders, coupler, SSPAs and sticks, with the live path lit and each lit stick's phase state. */
import { computed } from 'vue'
import { ARRAYS, SIDES, sspaFeeding, STICKS, type ArrayName, type Side } from '@shared/dictionary/hardware'
import { stickState } from '@shared/tables/phase-word'
import { hexDigits } from '@shared/text/numbers'
import { useTelemetry } from '../telemetry/store'

const telemetry = useTelemetry()
const { read } = telemetry

const ROW_Y = { A: 22, B: 70, FRONT: 22, BACK: 70 }
const SSPA_OUT_X = 232
const STICKS_X = 268
const STICK_PITCH = 17

const isOn = (side: Side): boolean => read(`SSPA_${side}_ANSWERING`) === 'YES'
const isSilent = (side: Side): boolean =>
  read(`SSPA_${side}_ANSWERING`) === 'NO' && read(`SSPA_${side}_MODE`) !== 'OFF'
const feeds = (side: Side, array: ArrayName): boolean => isOn(side) && read(`SSPA_${side}_MODE`) === array
const stickX = (stick: number): number => STICKS_X + (stick - 1) * STICK_PITCH + (stick > 4 ? 5 : 0)

function stateOf(array: ArrayName, stick: number): string | null {
  const side = sspaFeeding(array, stick)
  const echo = read(`SSPA_${side}_ECHO`)
  return feeds(side, array) && echo !== null ? hexDigits(stickState(echo, stick), 1) : null
}

/** An SSPA feeds the near half of the array in its own row, and the far half of the other, from between the rows. */
const feedLines = computed(() =>
  SIDES.flatMap((side) =>
    ARRAYS.map((array) => {
      const from = `M${SSPA_OUT_X} ${ROW_Y[side]}`
      const toward = Math.sign(ROW_Y[array] - ROW_Y[side])
      const laneY = 46 + 3 * toward
      const crossing = `h8L${STICKS_X - 6} ${laneY}H${stickX(7) - 1}V${ROW_Y[array] - 11 * toward}`
      return {
        key: side + array,
        lit: feeds(side, array),
        d: from + (toward === 0 ? `H${STICKS_X}` : crossing),
      }
    }),
  ),
)

const summary = computed(
  () =>
    `Transponder ${read('XPDR_ACTIVE')}; ${SIDES.map((side) => `SSPA ${side} ${read(`SSPA_${side}_MODE`)}`).join('; ')}`,
)
</script>

<template>
  <svg
    viewBox="0 5 446 82"
    role="img"
    :aria-label="summary"
    :class="{ stale: telemetry.isStale('XPDR_ACTIVE') }"
  >
    <g v-for="side in SIDES" :key="side">
      <g :class="{ lit: read('XPDR_ACTIVE') === side }">
        <rect x="1" :y="ROW_Y[side] - 12" width="60" height="24" rx="4" />
        <text x="31" :y="ROW_Y[side]">XPDR {{ side }}</text>
        <path :d="`M61 ${ROW_Y[side]}H84`" />
      </g>
      <g :class="{ lit: isOn(side), silent: isSilent(side) }">
        <path :d="`M134 ${ROW_Y[side]}H158`" />
        <rect x="158" :y="ROW_Y[side] - 16" width="74" height="32" rx="4" />
        <text x="195" :y="ROW_Y[side] - 6">SSPA {{ side }}</text>
        <text class="minor" x="195" :y="ROW_Y[side] + 7">
          {{ isSilent(side) ? '◆ SILENT' : (read(`SSPA_${side}_MODE`) ?? '—') }}
        </text>
      </g>
    </g>
    <rect x="84" y="10" width="50" height="72" rx="4">
      <title>The hybrid coupler: its cross path lags by 90°</title>
    </rect>
    <template v-for="from in SIDES" :key="from">
      <g v-for="to in SIDES" :key="to" :class="{ lit: read('XPDR_ACTIVE') === from && isOn(to) }">
        <path :d="`M84 ${ROW_Y[from]}L134 ${ROW_Y[to]}`" />
      </g>
    </template>
    <circle class="hub" cx="109" cy="46" r="11" />
    <text class="minor" x="109" y="46">90°</text>

    <g v-for="{ key, lit, d } in feedLines" :key="key" :class="{ lit }"><path :d="d" /></g>
    <g v-for="array in ARRAYS" :key="array">
      <g v-for="stick in STICKS" :key="stick" :class="{ lit: stateOf(array, stick) !== null }">
        <rect :x="stickX(stick)" :y="ROW_Y[array] - 11" width="15" height="22" rx="2">
          <title>Stick {{ stick }}</title>
        </rect>
        <text class="mono" :x="stickX(stick) + 7.5" :y="ROW_Y[array]">
          {{ stateOf(array, stick) ?? '·' }}
        </text>
      </g>
      <text class="minor" x="429" :y="ROW_Y[array]">{{ array }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  --live: var(--accent);
  width: 100%;
  max-height: 10rem;
}
svg.stale {
  --live: var(--off);
  --accent-soft: var(--raised);
}
rect,
.hub {
  fill: var(--page);
  stroke: var(--line-strong);
}
.hub {
  stroke: none;
}
path {
  fill: none;
  stroke: var(--line-strong);
}
text {
  fill: var(--muted);
  font-size: 11px;
  text-anchor: middle;
  dominant-baseline: central;
  pointer-events: none;
}
.minor {
  font-size: 9px;
}
.lit rect {
  fill: var(--accent-soft);
  stroke: var(--live);
}
.lit path {
  stroke: var(--live);
  stroke-width: 2;
}
.stale .lit path {
  stroke-dasharray: 2 3;
}
.lit text {
  fill: var(--text);
}
.silent rect {
  stroke: var(--serious);
}
.silent .minor {
  fill: var(--serious);
}
</style>
