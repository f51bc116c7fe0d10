<script setup lang="ts">
/** Where a shelf's files are, and the way back for those that were deleted. */
import { Folder, Undo2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { KEPT_DAYS, type Shelf } from '@shared/api/library'
import { formatUtc } from '@shared/time/utc'
import { call, useTopic } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'

const { shelf } = defineProps<{ shelf: Shelf }>()
const folder = useTopic('dataFolder')
const isOpen = ref(false)
const shownS = Math.floor(Date.now() / 1000)
const deleted = computed(() => folder.value?.deleted.filter((one) => one.shelf === shelf) ?? [])
const justDeleted = computed(() => deleted.value.find(({ deletedS }) => deletedS >= shownS))
</script>

<template>
  <button
    v-if="justDeleted"
    type="button"
    class="icon"
    :aria-label="`Undo the delete of ${justDeleted.name}`"
    :title="`Undo the delete of ${justDeleted.name}`"
    @click="call('library.restore', { id: justDeleted.id })"
  >
    <Undo2 />
  </button>
  <button
    type="button"
    class="icon"
    aria-label="Folder and trash"
    title="Folder and trash"
    @click="isOpen = true"
  >
    <Folder />
  </button>
  <ModalDialog v-if="isOpen && folder" :title="`Your ${shelf}`" :width-rem="40" @close="isOpen = false">
    <p>
      They are plain files in <b>{{ shelf }}</b>, under <span class="mono">{{ folder.path }}</span>. What
      another program puts or changes there shows here.
    </p>
    <p class="muted">
      {{ deleted.length > 0 ? 'The trash' : 'The trash is empty. It' }} keeps what you delete for
      {{ KEPT_DAYS }} days.
    </p>
    <div v-for="{ id, name, deletedS } in deleted" :key="id" class="row">
      <span class="grow truncate">{{ name }}</span>
      <time class="muted small">{{ formatUtc(deletedS) }}</time>
      <button type="button" :aria-label="`Restore ${name}`" @click="call('library.restore', { id })">
        Restore
      </button>
    </div>
    <template #actions>
      <button type="button" class="primary" @click="call('library.show', { shelf })">Show the folder</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
</style>
