<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { computed } from 'vue'
import type { RecalibrationView } from '@shared/api/recalibration'
import type { StatusLevel } from '@shared/dictionary/events'
import { STEERING_UNSEEN } from '@shared/records/recalibration'
import { PHASE_STATES } from '@shared/tables/phase-word'
import { formatClock, formatDuration } from '@shared/time/utc'
import { call } from '../api/connection'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import { usePlanning } from '../plan/mode'
import { useClock } from '../shell/clock'
import ParameterValue from '../telemetry/ParameterValue.vue'

const { view } = defineProps<{ view: RecalibrationView }>()
const clock = useClock()
const isUnderWay = computed(() => view.run !== null && view.run.stage !== 'ended')

const status = computed((): { level: StatusLevel; text: string } | null => {
  if (!view.run) return null
  const { stage, sweep, firstReadingS, isSteeringBack, startS } = view.run
  if (stage === 'returning') return { level: 'standby', text: 'Returning steering to G&C…' }
  if (stage === 'ended') {
    return isSteeringBack
      ? {
          level: view.run.result ? 'normal' : 'off',
          text: `The sweep of ${formatClock(startS)} is over, and G&C took steering back.`,
        }
      : { level: 'serious', text: `The sweep of ${formatClock(startS)} failed: ${STEERING_UNSEEN}.` }
  }
  const { length } = sweep.readingsDbm
  if (length === 0) return { level: 'standby', text: `First reading at ${formatClock(firstReadingS)}` }
  const stick = sweep.sticks[Math.floor((length - 1) / PHASE_STATES)]
  return {
    level: 'standby',
    text: `Stick ${stick}, state ${((length - 1) % PHASE_STATES) + 1} of ${PHASE_STATES}`,
  }
})

async function start(): Promise<void> {
  usePlanning().requireOff('a sweep')
  await call('recalibration.start')
}
</script>

<template>
  <PanelCard title="Sweep" class="sweep">
    <template #actions>
      <button
        v-if="isUnderWay"
        type="button"
        class="danger"
        :disabled="!clock.canCommand || !view.canAbort"
        @click="call('recalibration.abort')"
      >
        <Square /> Abort sweep
      </button>
      <button
        v-else
        type="button"
        :class="{ primary: !view.run?.result }"
        :disabled="!clock.canCommand || 'obstacle' in view.next"
        @click="start"
      >
        <Play /> Start sweep
      </button>
    </template>
    <div class="row readings">
      <span><span class="muted">Power </span><ParameterValue name="DSN_RX_POWER" /></span>
      <span><span class="muted">Margin </span><ParameterValue name="DSN_MARGIN" /></span>
      <ParameterValue name="PAC_MODE" hide-age />
    </div>
    <template v-if="!isUnderWay">
      <StatusMark v-if="'obstacle' in view.next" level="caution"
        >No sweep now: {{ view.next.obstacle }}.</StatusMark
      >
      <p v-else-if="!view.run?.result" class="muted">
        Bypasses steering for {{ view.next.sticks.length * PHASE_STATES }} words on the
        {{ view.next.array.toLowerCase() }} array{{
          clock.scenario?.link === 'real' ? ', stored on board' : ''
        }}, and takes {{ formatDuration(view.next.durationS) }}. The signal dips by 2.5 dB with eight sound
        sticks, and more with fewer; the sweep goes on without lock.
      </p>
    </template>
    <div v-if="view.run && status" class="row" role="status">
      <StatusMark :level="status.level" class="grow">{{ status.text }}</StatusMark>
      <time v-if="view.run.stage === 'sweeping'" class="muted" aria-hidden="true">
        {{ formatDuration(view.run.lastReadingS - clock.timeS) }} left
      </time>
    </div>
    <progress
      v-if="view.run?.stage === 'sweeping'"
      aria-label="Sweep"
      :value="clock.timeS - view.run.startS"
      :max="view.run.lastReadingS - view.run.startS"
    />
    <StatusMark v-if="view.run?.failure" level="caution">No result: {{ view.run.failure }}.</StatusMark>
  </PanelCard>
</template>

<style scoped>
.sweep {
  flex: none;
}
.readings {
  justify-content: space-between;
}
</style>
