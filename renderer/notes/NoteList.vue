<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed, shallowRef, useTemplateRef, watch, watchPostEffect } from 'vue'
import { MAX_NOTE_LENGTH, type Note } from '@shared/api/archive'
import { formatClock, formatUtc } from '@shared/time/utc'
import { call, useTopic } from '../api/connection'
import { withKeys } from '../common/keys'
import PanelActions from '../common/PanelActions.vue'
import EditableText from '../rehearsals/EditableText.vue'
import { useReplay } from '../replay/store'
import { useClock } from '../shell/clock'
import { useNoteDraft } from './store'

const clock = useClock()
const replay = useReplay()
const draft = useNoteDraft()
const notes = useTopic('notes')
const field = useTemplateRef('field')
const newestFirst = computed(() => [...(notes.value ?? [])].reverse())
const deleted = shallowRef<Note | null>(null)

watchPostEffect(() => {
  if (!draft.wantsFocus || !field.value) return
  field.value.focus()
  draft.wantsFocus = false
})
watch(
  () => clock.historyId,
  () => (deleted.value = null),
)

async function remove(note: Note): Promise<void> {
  await call('notes.remove', { id: note.id })
  deleted.value = note
}

async function restore({ text, timeS }: Note): Promise<void> {
  await call('notes.add', { text, timeS })
  deleted.value = null
}
</script>

<template>
  <PanelActions>
    <button v-if="deleted" type="button" class="quiet" @click="restore(deleted)">
      Restore the deleted note
    </button>
    <form class="row" @submit.prevent="draft.save">
      <input
        ref="field"
        v-model="draft.text"
        class="grow"
        aria-label="New note"
        placeholder="Write a note, and press Enter"
        :maxlength="MAX_NOTE_LENGTH"
      />
      <button :disabled="draft.text.trim() === ''">
        Add at <span class="mono">{{ formatClock(draft.timeS ?? clock.timeS) }}</span>
      </button>
    </form>
  </PanelActions>
  <ol v-if="newestFirst.length > 0" aria-label="Notes">
    <li v-for="note in newestFirst" :key="note.id" class="row" :class="{ muted: note.timeS > clock.timeS }">
      <button
        type="button"
        class="quiet mono muted"
        title="Replay this moment"
        @click="replay.replayAt(note.timeS)"
      >
        {{ formatUtc(note.timeS) }}
      </button>
      <EditableText
        class="grow"
        :text="note.text"
        label="Change the note"
        :max-length="MAX_NOTE_LENGTH"
        :save="(text) => call('notes.change', { id: note.id, text })"
      />
      <button
        type="button"
        class="icon muted"
        aria-label="Delete the note"
        title="Delete"
        @click="remove(note)"
      >
        <Trash2 />
      </button>
    </li>
  </ol>
  <p v-else class="empty">
    Notes are kept with the rehearsal and marked on the replay bar. {{ withKeys('Alt+N') }} starts one.
  </p>
</template>

<style scoped>
form {
  flex: 0 1 44rem;
}
ol {
  --control-height: 1.6rem;
  padding: 0.2rem 0.3rem 0.2rem 0;
}
li {
  align-items: start;
  gap: 0.2rem;
}
</style>
