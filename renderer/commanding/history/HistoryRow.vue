<script setup lang="ts">
import { Pencil } from '@lucide/vue'
import { computed } from 'vue'
import { describeCommand, originOf, outcomeOf, type CommandRecord } from '@shared/records/command'
import { formatClock, formatUtc } from '@shared/time/utc'
import { call } from '../../api/connection'
import QueueWait from '../../pass/QueueWait.vue'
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
  <tr class="history-row">
    <td><input v-model="selected" type="checkbox" :aria-label="`Select command ${record.id}`" /></td>
    <td>
      <time class="mono muted" :title="formatUtc(record.queuedS)">{{ formatClock(record.queuedS) }}</time>
    </td>
    <td>
      <button type="button" class="command mono" :title="text" @click="$emit('open')">
        <span class="truncate">{{ text }}</span>
      </button>
    </td>
    <td class="origin muted small" :title="record.by && `The script ${record.by}`">
      <span class="truncate">{{ [originOf(record), record.by].filter(Boolean).join(' · ') }}</span>
    </td>
    <td><StageTrack :record="record" /></td>
    <td class="outcome">
      <span>{{ outcomeOf(record) }}</span>
      <QueueWait v-if="record.status === 'queued'" />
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
