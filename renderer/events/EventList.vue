<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, ref } from 'vue'
import { inTimeOrder } from '@shared/api/events'
import { STATUS_LEVELS, type StatusLevel } from '@shared/dictionary/events'
import { DAY_S, formatClock, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import PanelActions from '../common/PanelActions.vue'
import StatusMark from '../common/StatusMark.vue'
import { useTimeBase } from '../plots/time-base'
import TimeBaseSwitch from '../plots/TimeBaseSwitch.vue'
import { useEvents } from './use-events'

const MILDEST = {
  off: 'All levels',
  caution: 'Caution and worse',
  serious: 'Serious and worse',
  critical: 'Critical only',
}

const timeBase = useTimeBase()
const query = ref('')
const mildest = ref<StatusLevel>('off')
const filter = computed(() => ({
  query: query.value,
  levels: STATUS_LEVELS.slice(STATUS_LEVELS.indexOf(mildest.value)),
}))
const { events, problem, hasOlder, showOlder } = useEvents(filter)
const shown = computed(() => inTimeOrder(events.value ?? [], timeBase.base).reverse())

const today = computed(() => Math.floor(timeBase.heardS / DAY_S))
const timeOf = (timeS: number): string =>
  Math.floor(timeS / DAY_S) === today.value ? formatClock(timeS) : formatUtc(timeS)

async function save(): Promise<void> {
  const name = `events-${timeBase.abbreviation}.csv`
  saveFile(name, await call('events.export', { ...filter.value, timeBase: timeBase.base }))
}
</script>

<template>
  <PanelActions>
    <TimeBaseSwitch />
    <select v-model="mildest" aria-label="Levels of event">
      <option v-for="(text, level) in MILDEST" :key="level" :value="level">{{ text }}</option>
    </select>
    <input v-model="query" type="search" maxlength="200" aria-label="Filter events" placeholder="Filter" />
    <button
      type="button"
      class="icon"
      aria-label="Export events"
      title="Save all that match as CSV"
      @click="save"
    >
      <Download />
    </button>
  </PanelActions>
  <p v-if="problem" class="error empty" role="alert">The events cannot be read: {{ problem }}</p>
  <ol v-else-if="shown.length > 0" aria-label="Events">
    <li v-for="{ id, timesS, level, text, source, isRecorded } in shown" :key="id">
      <time class="mono muted" :title="`${formatUtc(timesS[timeBase.base])} UTC, ${timeBase.name}`"
        >{{ timeOf(timesS[timeBase.base]) }} <small>{{ timeBase.abbreviation }}</small></time
      >
      <StatusMark class="grow" :level="level">{{ text }}</StatusMark>
      <span class="muted small">{{ isRecorded ? 'recorded' : source }}</span>
    </li>
    <li v-if="hasOlder"><button type="button" class="small" @click="showOlder">Show older events</button></li>
  </ol>
  <p v-else-if="events" class="empty">
    {{
      query || mildest !== 'off'
        ? 'No event matches.'
        : 'Events from the spacecraft and the station will show here.'
    }}
  </p>
</template>

<style scoped>
ol {
  padding: 0.2rem 0;
}
time {
  white-space: nowrap;
}
li {
  display: flex;
  align-items: baseline;
  gap: 0.9rem;
  padding: 0.1rem 0.7rem;
}
</style>
