<script setup lang="ts">
/** The scenario files in the data folder. */
import { Trash2 } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { SavedScenario } from '@shared/api/library'
import { MAX_NAME_LENGTH, type Scenario } from '@shared/records/scenario'
import { call, useTopic } from '../api/connection'
import FolderButton from '../library/FolderButton.vue'

const { chosen } = defineProps<{ chosen: Scenario | undefined }>()
const emit = defineEmits<{ choose: [scenario: Scenario]; save: [name: string] }>()
const own = useTopic('ownScenarios')
const name = ref('')
const isChosen = ({ scenario }: SavedScenario): boolean => JSON.stringify(scenario) === JSON.stringify(chosen)
const path = computed({
  get: () => own.value?.scenarios.find(isChosen)?.path ?? '',
  set(wanted) {
    const found = own.value?.scenarios.find((one) => one.path === wanted)
    if (found) emit('choose', found.scenario)
  },
})

// The chosen scenario follows its file, so that a rehearsal never starts from what the file used to say.
watch(own, (now, before) => {
  const file = before?.scenarios.find(isChosen)?.path
  const changed = now?.scenarios.find((one) => one.path === file && !isChosen(one))
  if (changed) emit('choose', changed.scenario)
})
</script>

<template>
  <form class="row" @submit.prevent="emit('save', name.trim())">
    <select v-model="path" aria-label="Your files" :disabled="!own?.scenarios.length">
      <option value="" disabled>{{ own?.scenarios.length ? 'One of yours…' : 'None of yours yet' }}</option>
      <option v-for="one in own?.scenarios" :key="one.path" :value="one.path">{{ one.scenario.name }}</option>
    </select>
    <button
      v-if="path"
      type="button"
      class="icon"
      aria-label="Delete its file"
      title="Delete its file"
      @click="call('library.deleteScenario', { path })"
    >
      <Trash2 />
    </button>
    <FolderButton shelf="scenarios" />
    <span class="grow" />
    <input
      v-model="name"
      aria-label="Name to save under"
      placeholder="Name"
      required
      :maxlength="MAX_NAME_LENGTH"
    />
    <button type="submit">Save these settings</button>
  </form>
  <div v-if="own?.problems.length" class="problems" role="status" tabindex="0">
    <p v-for="problem in own.problems" :key="problem" class="error">{{ problem }}</p>
  </div>
</template>

<style scoped>
.problems {
  flex: none;
  max-height: 4rem;
  overflow: auto;
  overflow-wrap: anywhere;
}
select {
  width: 16rem;
}
</style>
