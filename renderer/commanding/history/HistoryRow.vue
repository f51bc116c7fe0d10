<script setup lang="ts">
import { Pencil } from '@lucide/vue'
import { computed } from 'vue'
import { describeCommand, originOf, outcomeOf, type CommandRecord } from '@shared/records/command'
import { formatClock, formatUtc } from '@shared/time/utc'
import { call } from '../../api/connection'
import { useClock } from '../../shell/clock'
import { useCommanding } from '../store'
import FlightProgress from './FlightProgress.vue'
import StageTrack from './StageTrack.vue'

const { record } = defineProps<{ record: CommandRecord }>()
const selected = defineModel<boolean>({ required: true })
defineEmits<{ open: [] }>()
const clock = useClock()
const commanding = useCommanding()
const text = computed(() => describeCommand(record.command))
</script>

<template>
  <tr>
    <td><input v-model="selected" type="checkbox" :aria-label="`Select command ${record.id}`" /></td>
    <td>
      <time class="mono muted" :title="formatUtc(record.queuedS)">{{ formatClock(record.queuedS) }}</time>
    </td>
    <td>
      <button type="button" class="command mono" :title="text" @click="$emit('open')">
        <span class="truncate">{{ text }}</span>
      </button>
    </td>
    <td class="muted small" :title="record.by && `The script ${record.by}`">
      <span class="truncate">{{ [originOf(record), record.by].filter(Boolean).join(' · ') }}</span>
    </td>
    <td><StageTrack :record="record" /></td>
    <td class="outcome">
      <span>{{ outcomeOf(record) }}</span>
      <FlightProgress v-if="record.status === 'inFlight' && record.flight" :flight="record.flight" />
      <button
        v-else-if="record.status === 'queued'"
        type="button"
        class="small"
        :disabled="!clock.canCommand"
        @click="call('commands.cancel', { id: record.id })"
      >
        Cancel
      </button>
      <span v-else-if="record.reason" class="muted small truncate" :title="record.reason">{{
        record.reason
      }}</span>
    </td>
    <td>
      <button
        type="button"
        class="icon"
        aria-label="Recall for editing"
        title="Recall for editing"
        :disabled="!clock.canCommand"
        @click="commanding.editLine(text)"
      >
        <Pencil />
      </button>
    </td>
  </tr>
</template>

<style scoped>
tr {
  --control-height: 1.5rem;
  display: grid;
  grid-template-columns: 1.1rem 4.9rem minmax(0, 1fr) 7.4rem 5.4rem minmax(0, 1.15fr) 1.5rem;
  gap: 0.6rem;
  height: 1.6rem;
  padding: 0 0.4rem 0 0.6rem;
}
tr:hover {
  background: var(--raised);
}
td {
  display: flex;
  align-items: center;
  gap: 0.7rem;
  min-width: 0;
  padding: 0;
  white-space: nowrap;
}
input {
  margin: 0;
}
.command {
  flex: 1;
  justify-content: start;
  padding: 0;
  border: 0;
  background: none !important;
}
.command:hover {
  text-decoration: underline;
}
.icon svg {
  width: 0.95rem;
  height: 0.95rem;
  color: var(--muted);
}
</style>
