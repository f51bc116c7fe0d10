<script setup lang="ts">
/** The stages, the signal and the Doppler shift of a pass, on one axis of time at Earth. */
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { formatFixed, formatSigned } from '@shared/text/numbers'
import { formatClock } from '@shared/time/utc'
import { call, useTopic } from '../api/connection'
import PanelActions from '../common/PanelActions.vue'
import { extent, leftAt } from '../plan/timeline/axis'
import { timeTicks } from '../plots/time-ticks'
import { useScenarioPicker } from '../scenarios/store'
import { useClock } from '../shell/clock'
import ParameterValue from '../telemetry/ParameterValue.vue'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { useTelemetry } from '../telemetry/store'
import { measuredPoints, type Point } from './curves'
import NoTracks from './NoTracks.vue'
import PassChart from './PassChart.vue'
import { silentBands, stageBands } from './stage-bands'
import { useAnswer } from './use-answer'

const NAMES = ['DSN_RX_POWER', 'DSN_DOPPLER'] as const
const [COLUMNS, TICK_PX] = [600, 90]

const clock = useClock()
const telemetry = useTelemetry()
const view = useTopic('pass')
const expected = useTopic('predictedReadings')
const { width } = useElementSize(useTemplateRef<HTMLElement>('backdrop'))

const { answer, problem } = useAnswer(view, () =>
  view.value ? call('plots.query', { names: [...NAMES], ...view.value.span, columns: COLUMNS }) : null,
)
const measured = computed(() =>
  NAMES.map((name) => {
    const series = answer.value?.series[name]
    return series ? measuredPoints(series) : []
  }),
)
const predicted = computed(() =>
  (['powerDbm', 'dopplerHz'] as const).map((key) =>
    (view.value?.samples ?? []).map(({ timeS, [key]: value }): Point =>
      value === null ? null : [timeS, value],
    ),
  ),
)
const rows = computed(() => stageBands(view.value?.stages ?? []))
const silences = computed(() => silentBands(view.value?.stages ?? []))
const ticks = computed(() =>
  view.value ? timeTicks(view.value.span, Math.max(2, width.value / TICK_PX)) : [],
)
function residualOf(name: 'DSN_DOPPLER' | 'DSN_G_OVER_T', predictedValue: number | null = null): string {
  const value = telemetry.read(name)
  if (value === null || predictedValue === null || telemetry.isStale(name)) return '—'
  return `${formatSigned(value - predictedValue, 1)} ${name === 'DSN_DOPPLER' ? 'Hz' : 'dB'}`
}
const kilohertz = computed(() => {
  const readHz = telemetry.read('DSN_DOPPLER')
  return readHz === null ? '—' : `${formatFixed(readHz / 1000, 3)} kHz`
})

const offerPass = (): void => useScenarioPicker().show({ shippedName: 'dsn-pass' })
</script>

<template>
  <div v-if="view" class="signal grow">
    <PanelActions>
      <StaleBadge of="DSN_RX_POWER" />
      <span class="key small muted">measured</span>
      <span class="key dashed small muted" title="From the schedule, for a settled spacecraft"
        >predicted</span
      >
    </PanelActions>
    <div ref="backdrop" class="backdrop">
      <span
        v-for="{ fromS, toS } in silences"
        :key="fromS"
        class="silence"
        :style="extent(view.span, fromS, toS)"
      />
      <span v-for="{ value, label } in ticks" :key="value" class="tick" :style="leftAt(view.span, value)"
        ><time>{{ label }}</time></span
      >
    </div>
    <template v-for="({ title, bands }, at) in rows" :key="title">
      <span class="title muted" :style="{ gridRow: at + 1 }">{{ title }}</span>
      <div class="bands" role="group" :aria-label="`${title}, as predicted`" :style="{ gridRow: at + 1 }">
        <span
          v-for="{ fromS, toS, label, colour } in bands"
          :key="fromS"
          :title="`${label}, predicted from ${formatClock(fromS)} to ${formatClock(toS)}`"
          :style="{ ...extent(view.span, fromS, toS), '--colour': `var(--${colour})` }"
          ><span>{{ label }}</span></span
        >
      </div>
    </template>
    <p class="readings" style="grid-row: 4">
      <span><b>Signal</b> <ParameterValue name="DSN_RX_POWER" hide-age /></span>
      <span><i>margin</i> <ParameterValue name="DSN_MARGIN" hide-age /></span>
      <span><i>rate</i> <ParameterValue name="DSN_BIT_RATE" hide-age /></span>
      <span
        ><i>G/T</i> <ParameterValue name="DSN_G_OVER_T" hide-age />&nbsp;<span
          class="mono muted"
          title="G/T less its prediction. Rain lowers it"
          >({{ residualOf('DSN_G_OVER_T', expected?.gOverTDb) }})</span
        ></span
      >
    </p>
    <PassChart
      label="Received power in dBm, measured and predicted"
      style="grid-area: 5 / 2"
      :span="view.span"
      :predicted="predicted[0] ?? []"
      :measured="measured[0] ?? []"
      :least-range="4"
      unit="dBm"
    />
    <p class="readings" style="grid-row: 6">
      <span title="DSN_DOPPLER: the received frequency less 8432.640 MHz"
        ><b>Doppler</b>&nbsp;<span class="mono" :class="{ old: telemetry.isStale('DSN_DOPPLER') }">{{
          kilohertz
        }}</span></span
      >
      <span
        ><i>off prediction</i>&nbsp;<span class="mono">{{
          residualOf('DSN_DOPPLER', expected?.dopplerHz)
        }}</span></span
      >
      <span v-if="problem" class="error" role="alert">{{ problem }}</span>
    </p>
    <PassChart
      label="Doppler shift in kHz, measured and predicted"
      style="grid-area: 7 / 2"
      :span="view.span"
      :predicted="predicted[1] ?? []"
      :measured="measured[1] ?? []"
      :least-range="1"
      unit="kHz"
      :per-unit="1000"
    />
    <div class="front">
      <span
        v-if="clock.timeS >= view.span.fromS && clock.timeS <= view.span.toS"
        :style="leftAt(view.span, clock.timeS)"
      />
    </div>
  </div>
  <NoTracks v-else>
    <p>
      With tracks, a dish rises, sweeps, goes two-way, loses the spacecraft behind the planet and hands over.
      This view then follows each pass against its prediction.
    </p>
    <button v-if="clock.simulated" type="button" class="primary" @click="offerPass">Fly a real pass…</button>
  </NoTracks>
</template>

<style scoped>
.signal {
  display: grid;
  grid-template:
    repeat(3, 1.4rem) auto minmax(3rem, 1fr) auto minmax(3rem, 1fr) 1.3rem /
    4.4rem minmax(0, 1fr);
  overflow: hidden auto;
  padding: 0.5rem 1.2rem 0 0.7rem;
}
.backdrop,
.front {
  position: relative;
  grid-area: 1 / 2 / 8;
  pointer-events: none;
}
:is(.backdrop, .front) > span {
  position: absolute;
  inset-block: 0;
}
.silence {
  background: repeating-linear-gradient(135deg, var(--line) 0 1px, transparent 1px 7px);
}
.tick {
  border-left: 1px solid var(--line);
}
.tick time {
  position: absolute;
  top: 100%;
  color: var(--muted);
  font-size: 0.8rem;
  white-space: nowrap;
  translate: -50%;
}
.front > span {
  border-left: 1px solid var(--text);
}
.title {
  grid-column: 1;
  align-self: center;
  font-size: 0.8rem;
}
.bands {
  position: relative;
  grid-column: 2;
}
.bands > span {
  position: absolute;
  inset-block: 1px;
  display: flex;
  align-items: center;
  overflow: hidden;
  border: 1px dashed var(--colour);
  border-radius: 3px;
  background: color-mix(in srgb, var(--colour) 22%, var(--panel));
  container-type: inline-size;
  font-size: 0.8rem;
  text-indent: 0.3rem;
  white-space: nowrap;
}
@container (max-width: 3.7rem) {
  .bands > span > span {
    opacity: 0;
  }
}
.readings {
  z-index: 1;
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: 0 0.9rem;
  margin-right: -2px;
  padding: 0.45rem 0 0.2rem;
  background: var(--panel);
}
b {
  display: inline-block;
  width: 4.15rem;
  font-weight: 600;
}
i {
  color: var(--muted);
  font-size: 0.88rem;
  font-style: normal;
}
.old {
  color: var(--muted);
  font-style: italic;
}
.key::before {
  content: '';
  display: inline-block;
  width: 1.1rem;
  margin-right: 0.3rem;
  border-top: 2px solid var(--trace-1);
  vertical-align: middle;
}
.key.dashed::before {
  border-top: 2px dashed var(--ghost);
}
</style>
