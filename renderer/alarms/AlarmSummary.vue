<script setup lang="ts">
/** In the status bar, and so on every screen. */
import { BellOff, PencilLine } from '@lucide/vue'
import { computed } from 'vue'
import StatusMark from '../common/StatusMark.vue'
import { withKeys } from '../common/keys'
import { OWN_WINDOW } from '../shell/between-windows'
import { useClock } from '../shell/clock'
import { useShell } from '../shell/store'
import { useTelemetry } from '../telemetry/store'
import { useLimits } from './limits'
import { chimeWhile } from './sound'
import { useAlarms } from './store'
import { alarmLamp } from './summary'

const alarms = useAlarms()
const clock = useClock()
const limits = useLimits()
const shell = useShell()
const telemetry = useTelemetry()

const offCount = computed(() => limits.changed.filter((name) => !limits.of(name)).length)
const lamp = computed(() =>
  alarmLamp({
    levels: alarms.unshelved.map(({ level }) => level),
    shelvedCount: alarms.standing.length - alarms.unshelved.length,
    switchedOffCount: offCount.value,
    isStale: telemetry.isStale('PAC_MODE'),
  }),
)
const alterations = computed(() => {
  return [
    { icon: PencilLine, count: limits.changed.length - offCount.value, what: 'changed' },
    { icon: BellOff, count: offCount.value, what: 'switched off' },
  ].flatMap(({ icon, count, what }) =>
    count > 0 ? { icon, count, text: `${count === 1 ? 'limit' : 'limits'} ${what}` } : [],
  )
})
const liveWorst = computed(() => (clock.replaying ? alarms.liveUnacknowledged[0] : undefined))

if (!OWN_WINDOW)
  chimeWhile(() => alarms.soundOn && alarms.liveUnacknowledged.some(({ level }) => level === 'critical'))
</script>

<template>
  <button
    type="button"
    class="quiet"
    :class="{ unacknowledged: alarms.unacknowledged.length > 0 }"
    :style="{ '--level': `var(--${lamp.level})` }"
    :title="`${lamp.title} ${withKeys('Show the alarms (Alt+A)')}`.trim()"
    @click="shell.showDockTab('alarms')"
  >
    <span aria-live="polite"
      ><StatusMark :level="lamp.level">{{ lamp.text }}{{ clock.replaying ? ' then' : '' }}</StatusMark></span
    >
    <span
      v-for="{ icon, count, text: words } in alterations"
      :key="words"
      class="row altered"
      :title="`${count} ${words}`"
    >
      <component :is="icon" /><span aria-hidden="true">{{ count }}</span
      ><span class="visually-hidden">{{ count }} {{ words }}</span>
    </span>
    <StatusMark v-if="liveWorst" class="live" :level="liveWorst.level"
      >{{ alarms.liveUnacknowledged.length }} live</StatusMark
    >
  </button>
</template>

<style scoped>
button {
  padding: 0 0.55rem;
}
.altered {
  gap: 0.15rem;
  color: var(--accent);
}
.live {
  padding-left: 0.5rem;
  border-left: 1px solid var(--line-strong);
}
button.unacknowledged {
  border-color: var(--level);
  font-weight: 600;
}
</style>
