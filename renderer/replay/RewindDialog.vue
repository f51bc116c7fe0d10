<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue'
import { formatClock, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import { withKeys } from '../common/keys'
import { useNotices } from '../common/notices'
import StatusMark from '../common/StatusMark.vue'
import { useReplay } from './store'

const LISTED_COMMANDS = 3

const { timeS } = defineProps<{ timeS: number }>()
const emit = defineEmits<{ close: [] }>()
const replay = useReplay()
const pending = shallowRef<{ queuedS: number; text: string }[]>([])
const beforeS = computed(() => (pending.value[0]?.queuedS ?? timeS) - 1)

watchEffect(async () => {
  try {
    pending.value = await call('replay.pending', { timeS })
  } catch (error) {
    emit('close')
    throw error
  }
})

async function rewind(): Promise<void> {
  const toS = timeS
  emit('close')
  await call('replay.rewind', { timeS: toS })
  useNotices().show(
    `Rewound to ${formatUtc(toS)}. The clock is paused: ${withKeys('Alt+P')} runs it.`,
    'standby',
  )
}

async function goEarlier(): Promise<void> {
  const toS = beforeS.value
  replay.rewindTo(toS)
  if (replay.view) await replay.replayAt(toS)
}
</script>

<template>
  <ModalDialog :title="`Rewind to ${formatUtc(timeS)}`" @close="emit('close')">
    <p>
      The spacecraft and the ground go back to this moment, and you fly on from it as a new attempt. Any
      running procedure or upload stops.
    </p>
    <p class="muted">What followed stays in the archive. You can return to it under Rehearsals.</p>
    <div v-if="pending.length > 0" class="pending stack">
      <StatusMark level="caution">
        {{ pending.length === 1 ? 'This command had' : `These ${pending.length} commands had` }} been given
        but not answered, and will go ahead:
      </StatusMark>
      <ul>
        <li v-for="({ text }, at) in pending.slice(0, LISTED_COMMANDS)" :key="at" class="mono truncate">
          {{ text }}
        </li>
        <li v-if="pending.length > LISTED_COMMANDS" class="muted">
          and {{ pending.length - LISTED_COMMANDS }} more
        </li>
      </ul>
    </div>
    <template #actions>
      <button v-if="pending.length > 0" type="button" class="earlier" @click="goEarlier">
        Choose {{ formatClock(beforeS) }}, just before
      </button>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="button" class="primary" autofocus @click="rewind">Rewind</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.pending {
  padding: 0.6rem 0.8rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--raised);
}
ul {
  padding-left: 1.2rem;
  list-style: none;
}
.earlier {
  margin-right: auto;
}
</style>
