<script setup lang="ts">
/** Save, export, discard and delete, for the open procedure. */
import { Copy, Download, Save, Trash2, Undo2 } from '@lucide/vue'
import { ref } from 'vue'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import { saveFile } from '../common/files'
import ModalDialog from '../common/ModalDialog.vue'
import { withKeys } from '../common/keys'
import { useDrafts } from './drafts'
import SaveDialog from './SaveDialog.vue'

defineProps<{ content: ProcedureContent }>()
const drafts = useDrafts()
const dialog = ref<'save' | 'delete' | 'changed' | null>(null)

async function save(): Promise<void> {
  if (drafts.ownName === null) dialog.value = 'save'
  else if (!(await drafts.save(drafts.ownName))) dialog.value = 'changed'
}

async function settle(choice: 'replace' | 'keepBoth'): Promise<void> {
  dialog.value = null
  if (drafts.ownName !== null && !(await drafts.save(drafts.ownName, false, choice))) dialog.value = 'changed'
}

async function remove(): Promise<void> {
  dialog.value = null
  await drafts.remove()
}

defineExpose({ save })
</script>

<template>
  <div class="actions">
    <button
      v-if="drafts.isUnsaved"
      type="button"
      :title="withKeys('Save to your library (Ctrl+S)')"
      @click="save"
    >
      <Save /> Save
    </button>
    <button
      v-if="drafts.isUnsaved && drafts.saved"
      type="button"
      class="icon"
      aria-label="Discard the changes"
      :title="withKeys('Discard the changes; Ctrl+Z in the editor brings the text back')"
      @click="drafts.discard"
    >
      <Undo2 />
    </button>
    <button
      v-if="drafts.saved"
      type="button"
      class="icon"
      aria-label="Save a copy"
      title="Save a copy"
      @click="dialog = 'save'"
    >
      <Copy />
    </button>
    <button
      type="button"
      class="icon"
      aria-label="Export"
      title="Export as a .proc file"
      @click="saveFile(`${content.name}.proc`, content.text)"
    >
      <Download />
    </button>
    <button
      v-if="drafts.ownName !== null || !drafts.saved"
      type="button"
      class="icon"
      aria-label="Delete"
      title="Delete"
      @click="drafts.isUnsaved && content.text.trim() ? (dialog = 'delete') : remove()"
    >
      <Trash2 />
    </button>
    <ModalDialog
      v-if="dialog === 'changed'"
      :title="`${content.name} has changed on the disk`"
      @close="dialog = null"
    >
      <p>
        Another program or console changed it, or one of its tables, after you began to edit. Keep both saves
        yours under a new name.
      </p>
      <template #actions>
        <button type="button" @click="dialog = null">Cancel</button>
        <button type="button" class="danger" @click="settle('replace')">Replace with mine</button>
        <button type="button" class="primary" autofocus @click="settle('keepBoth')">Keep both</button>
      </template>
    </ModalDialog>
    <SaveDialog v-if="dialog === 'save'" @close="dialog = null" />
    <ModalDialog
      v-if="dialog === 'delete'"
      :title="`Delete ${content.name}?`"
      :width-rem="28"
      @close="dialog = null"
    >
      <p>What you have not saved cannot be brought back.</p>
      <template #actions>
        <button type="button" autofocus @click="dialog = null">Keep it</button>
        <button type="button" class="danger" @click="remove">Delete the procedure</button>
      </template>
    </ModalDialog>
  </div>
</template>

<style scoped>
.actions {
  display: flex;
  gap: 2px;
}
</style>
