<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { RehearsalEntry } from '@shared/api/archive'
import { call, useTopic } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import { useScenarioPicker } from '../scenarios/store'
import AttemptList from './AttemptList.vue'
import { formatSize } from './describe'
import RehearsalRow from './RehearsalRow.vue'

const emit = defineEmits<{ close: [] }>()
const inHand = useTopic('rehearsal')
const library = shallowRef<{ folder: string; entries: RehearsalEntry[] }>()
const doomed = shallowRef<RehearsalEntry | null>(null)
const entries = computed(() => library.value?.entries ?? [])
const details = computed(() => entries.value.find(({ use }) => use === 'here')?.details)
const totalBytes = computed(() => entries.value.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0))

async function refresh(): Promise<void> {
  library.value = await call('rehearsals.list')
}
watch(() => inHand.value?.historyId, refresh, { immediate: true })

async function remove({ id }: RehearsalEntry): Promise<void> {
  doomed.value = null
  await call('rehearsals.delete', { id }).finally(refresh)
}

function startNew(): void {
  emit('close')
  useScenarioPicker().show()
}
</script>

<template>
  <ModalDialog v-if="library" title="Rehearsals" :width-rem="82" @close="emit('close')">
    <div class="list">
      <table class="data" aria-label="Rehearsals">
        <thead>
          <tr>
            <th>Name</th>
            <th>Scenario</th>
            <th>Start</th>
            <th class="number">Length</th>
            <th class="number">Commands</th>
            <th class="number">Size</th>
            <th>Saved</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <RehearsalRow
            v-for="entry in entries"
            :key="entry.id"
            :entry="entry"
            :can-open="!inHand?.connected"
            @renamed="refresh"
            @remove="doomed = entry"
          />
        </tbody>
      </table>
    </div>
    <p v-if="entries.length === 1" class="muted">
      Each rehearsal is saved as it runs, and will be listed here. One in which nothing was done is not kept.
    </p>
    <AttemptList v-if="details && details.attempts.length > 1" :details="details" />
    <template #actions>
      <p class="grow truncate muted small" :title="library.folder">
        {{ formatSize(totalBytes) }} in <span class="mono">{{ library.folder }}</span>
      </p>
      <button v-if="!inHand?.connected" type="button" @click="startNew">New rehearsal…</button>
    </template>
  </ModalDialog>
  <ModalDialog v-if="doomed" title="Delete this rehearsal?" @close="doomed = null">
    <p class="doomed">
      <b>{{ doomed.details?.name ?? doomed.id }}</b> will be gone for good, with its telemetry, commands,
      notes and every attempt. That frees {{ formatSize(doomed.sizeBytes) }}.
    </p>
    <template #actions>
      <button type="button" autofocus @click="doomed = null">Keep it</button>
      <button type="button" class="danger" @click="remove(doomed)">Delete rehearsal</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.list {
  min-height: 5rem;
  overflow: auto;
}
th {
  z-index: 1;
}
.doomed {
  overflow-wrap: anywhere;
}
</style>
