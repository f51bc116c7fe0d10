<script setup lang="ts">
/** One command of the history in full: its stages with their times, and the bytes that went up. */
import { computed } from 'vue'
import {
  describeCommand,
  describeOutcome,
  originOf,
  storedIn,
  type CommandRecord,
} from '@shared/records/command'
import { formatIso, formatUtc } from '@shared/time/utc'
import ModalDialog from '../../common/ModalDialog.vue'
import StatusMark from '../../common/StatusMark.vue'
import { useClock } from '../../shell/clock'
import CommandList from '../CommandList.vue'
import PacketBytes from '../forms/PacketBytes.vue'
import { useCommanding } from '../store'
import { outcomeVerdict, sentence } from '../wording'
import { STAGE_LOOKS, stagesOf } from './stages'

const { record } = defineProps<{ record: CommandRecord }>()
const emit = defineEmits<{ close: [] }>()
const clock = useClock()
const commanding = useCommanding()
const stages = computed(() => stagesOf(record))

function edit(): void {
  const stored = storedIn(record.command)
  emit('close')
  commanding.openForm(stored ? { ...stored.command, at: formatIso(stored.timeS) } : record.command)
}
</script>

<template>
  <ModalDialog :title="`Command ${record.id}`" :width-rem="42" @close="emit('close')">
    <CommandList :lines="[describeCommand(record.command)]" />
    <StatusMark :level="outcomeVerdict(record).level">{{ sentence(describeOutcome(record)) }}</StatusMark>
    <table class="data" aria-label="Stages">
      <tr v-for="{ name, state, timeS } in stages" :key="name">
        <th scope="row">{{ name }}</th>
        <td>
          <StatusMark :level="STAGE_LOOKS[state].level">{{ STAGE_LOOKS[state].text }}</StatusMark>
        </td>
        <td class="mono">{{ timeS === null ? '' : formatUtc(timeS) }}</td>
        <td class="muted small">
          {{
            name === 'Queued'
              ? `origin: ${originOf(record)}${record.by ? `, by ${record.by}` : ''}`
              : name === 'In flight' && timeS
                ? 'arrival on board'
                : ''
          }}
        </td>
      </tr>
    </table>
    <PacketBytes v-if="record.flight" :command="record.command" :hex="record.flight.hex" />
    <template #actions>
      <button type="button" :disabled="!clock.canCommand" @click="edit">Edit in its form</button>
    </template>
  </ModalDialog>
</template>
