<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { MAX_NAME_LENGTH, type RehearsalEntry } from '@shared/api/archive'
import { formatGrouped } from '@shared/text/numbers'
import { formatDuration, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { formatAge, formatSaved, formatSize } from './describe'
import EditableText from './EditableText.vue'
import { useRehearsals } from './store'

const { entry } = defineProps<{ entry: RehearsalEntry; canOpen: boolean }>()
const emit = defineEmits<{ renamed: []; remove: [] }>()
const rehearsals = useRehearsals()

async function rename(name: string): Promise<void> {
  await call('rehearsals.rename', { id: entry.id, name })
  emit('renamed')
}
</script>

<template>
  <tr :class="{ here: entry.use === 'here' }">
    <template v-if="entry.details">
      <td class="name" :title="entry.id">
        <EditableText
          :text="entry.details.name"
          label="Rename"
          :max-length="MAX_NAME_LENGTH"
          :save="rename"
          :disabled="entry.use === 'elsewhere'"
        />
      </td>
      <td class="scenario truncate">
        {{ entry.details.simulated ? entry.details.scenarioName : 'another system' }}
        <span v-if="entry.details.attempts.length > 1" class="muted small">
          · {{ entry.details.attempts.length }} attempts
        </span>
      </td>
      <td class="mono">{{ formatUtc(entry.details.startS).slice(0, -3) }}</td>
      <td class="number">{{ formatDuration(Math.max(0, entry.details.endS - entry.details.startS)) }}</td>
      <td class="number">{{ formatGrouped(entry.details.commands) }}</td>
    </template>
    <td v-else colspan="5" class="refused">
      <StatusMark level="caution">
        <span
          ><span class="mono">{{ entry.id }}</span
          >: {{ entry.problem }}</span
        >
      </StatusMark>
    </td>
    <td class="number">{{ formatSize(entry.sizeBytes) }}</td>
    <td class="muted" :title="formatSaved(entry.savedMs)">
      {{ entry.use === 'here' ? 'as it runs' : formatAge(entry.savedMs) }}
    </td>
    <td>
      <div class="row actions">
        <StatusMark v-if="entry.use === 'here'" level="normal">Open now</StatusMark>
        <StatusMark v-else-if="entry.use === 'elsewhere'" level="standby">Open in another console</StatusMark>
        <template v-else>
          <template v-if="entry.details && canOpen">
            <button
              v-if="entry.details.simulated"
              type="button"
              :title="`Go on from ${formatUtc(entry.details.endS)}`"
              @click="rehearsals.resume(entry.id)"
            >
              Resume
            </button>
            <button
              type="button"
              title="Reopen it, and look through it from the start"
              @click="rehearsals.replay(entry.id)"
            >
              Replay
            </button>
          </template>
          <button type="button" class="icon muted" aria-label="Delete" title="Delete" @click="emit('remove')">
            <Trash2 />
          </button>
        </template>
      </div>
    </td>
  </tr>
</template>

<style scoped>
tr {
  --control-height: 1.8rem;
  white-space: nowrap;
}
.here {
  background: var(--raised);
}
.name {
  width: 100%;
  min-width: 11rem;
}
.name,
.refused {
  overflow-wrap: anywhere;
  white-space: normal;
}
.scenario {
  max-width: 14rem;
}
.actions {
  justify-content: end;
  gap: 0.3rem;
  min-height: var(--control-height);
}
</style>
