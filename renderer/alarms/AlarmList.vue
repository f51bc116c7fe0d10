<script setup lang="ts">
import { Volume2, VolumeOff } from '@lucide/vue'
import { call } from '../api/connection'
import PanelActions from '../common/PanelActions.vue'
import { useClock } from '../shell/clock'
import AlarmRow from './AlarmRow.vue'
import ChangedLimits from './ChangedLimits.vue'
import { chime } from './sound'
import { useAlarms } from './store'

const alarms = useAlarms()
const clock = useClock()

function switchSound(): Promise<void> {
  // So that the operator knows the sound, and that it works.
  if (!alarms.soundOn) chime()
  return call('settings.change', { alarmSound: !alarms.soundOn })
}
</script>

<template>
  <PanelActions>
    <button type="button" class="quiet" :aria-pressed="alarms.soundOn" @click="switchSound">
      <component :is="alarms.soundOn ? Volume2 : VolumeOff" /> Sound when critical
    </button>
    <button
      type="button"
      :disabled="!clock.canCommand || alarms.unacknowledged.length === 0"
      @click="alarms.acknowledgeAll"
    >
      Acknowledge all
    </button>
  </PanelActions>
  <ul v-if="alarms.standing.length > 0" aria-label="Alarms">
    <AlarmRow v-for="alarm in alarms.standing" :key="alarm.name" :alarm="alarm" />
  </ul>
  <p v-else class="empty">
    No alarms. One that is raised stays here until it has cleared and you have acknowledged it.
  </p>
  <ChangedLimits />
</template>

<style scoped>
ul {
  padding: 0;
}
.empty:has(+ section) {
  flex: none;
  height: auto;
  padding-block: 0.5rem;
}
</style>
