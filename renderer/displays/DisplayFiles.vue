<script setup lang="ts">
/** Saves a panel's display as a file, or shows a saved one of its kind in its place. */
import { Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { MAX_DISPLAY_NAME } from '@shared/displays/display'
import { messageOf } from '@shared/input/errors'
import { call, useTopic } from '../api/connection'
import FolderButton from '../library/FolderButton.vue'
import type { Named } from './use-display'

const { display } = defineProps<{ display: Named }>()
const emit = defineEmits<{ shown: [display: Named] }>()
const files = useTopic('displays')
const name = ref(display.name ?? '')
const problem = ref<string | null>(null)
const alike = computed(() => files.value?.saved.filter((one) => one.display.kind === display.kind) ?? [])
const replaces = computed(() =>
  alike.value.some((one) => one.name.toUpperCase() === name.value.trim().toUpperCase()),
)

async function save(): Promise<void> {
  try {
    await call('displays.save', { name: name.value, display, replace: replaces.value })
    emit('shown', { ...display, name: name.value.trim() })
  } catch (error) {
    problem.value = messageOf(error)
  }
}

function show(saved: (typeof alike.value)[number]): void {
  name.value = saved.name
  emit('shown', { ...saved.display, name: saved.name })
}
</script>

<template>
  <section class="stack" aria-label="Saved displays">
    <form class="row" @submit.prevent="save">
      <input
        v-model="name"
        class="grow"
        aria-label="Name of the display"
        placeholder="Name, to save it as a file"
        :maxlength="MAX_DISPLAY_NAME"
        @input="problem = null"
      />
      <button type="submit" :disabled="name.trim() === ''">{{ replaces ? 'Replace' : 'Save' }}</button>
      <FolderButton shelf="displays" />
    </form>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <div v-for="saved in alike" :key="saved.name" class="row">
      <span class="grow truncate">{{ saved.name }}</span>
      <button type="button" :aria-label="`Show ${saved.name}`" @click="show(saved)">Show</button>
      <button
        type="button"
        class="icon"
        :aria-label="`Delete ${saved.name}`"
        title="Delete"
        @click="call('displays.delete', { name: saved.name })"
      >
        <Trash2 />
      </button>
    </div>
    <p v-for="text in files?.problems" :key="text" class="error small" role="alert">{{ text }}</p>
  </section>
</template>

<style scoped>
section {
  flex: none;
  margin-top: 0.3rem;
  padding-top: 0.8rem;
  border-top: 1px solid var(--line);
}
</style>
