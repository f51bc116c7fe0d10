<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatClock, formatUtc } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'

const events = useTopic('events')
const filter = ref('')
const shown = computed(() => {
  const wanted = filter.value.trim().toLowerCase()
  return (events.value ?? [])
    .filter(({ name, text }) => `${name} ${text}`.toLowerCase().includes(wanted))
    .reverse()
})
</script>

<template>
  <Teleport defer to="#dock-actions">
    <input v-model="filter" type="search" aria-label="Filter events" placeholder="Filter" />
  </Teleport>
  <ol v-if="shown.length > 0" aria-label="Events">
    <li v-for="{ id, timeS, level, text, source } in shown" :key="id">
      <time class="mono muted" :title="formatUtc(timeS)">{{ formatClock(timeS) }}</time>
      <StatusMark class="grow" :level="level">{{ text }}</StatusMark>
      <span class="muted small">{{ source }}</span>
    </li>
  </ol>
  <p v-else class="empty">
    {{ filter ? 'No recent event matches.' : 'Events from the spacecraft and the station will show here.' }}
  </p>
</template>

<style scoped>
ol {
  padding: 0.2rem 0;
}
li {
  display: flex;
  align-items: baseline;
  gap: 0.9rem;
  padding: 0.1rem 0.7rem;
}
</style>
