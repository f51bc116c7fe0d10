<script setup lang="ts">
import { FolderOpen, Redo2, Undo2 } from '@lucide/vue'
import { MAX_NAME_LENGTH } from '@shared/api/tables'
import { ARRAYS } from '@shared/dictionary/hardware'
import { ARRAY_TITLES } from '@shared/tables/launch'
import { formatWord } from '@shared/text/numbers'
import PanelCard from '../common/PanelCard.vue'
import SegmentedControl from '../common/SegmentedControl.vue'
import { withKeys } from '../common/keys'
import { chooseAndOpen, saveTable } from './files'
import ImportDialog from './ImportDialog.vue'
import { useImport } from './importing'
import { useKnownTables } from './known'
import TableGrid from './TableGrid.vue'
import UploadButton from './UploadButton.vue'
import { useWorkbench } from './workbench'

const workbench = useWorkbench()
const importing = useImport()
const known = useKnownTables()
</script>

<template>
  <PanelCard title="Workbench" flush>
    <template #title>
      <SegmentedControl v-model="workbench.array" label="Array" :options="ARRAYS" :names="ARRAY_TITLES" />
    </template>
    <template #actions>
      <div class="row tools">
        <button
          type="button"
          class="quiet"
          title="A table, a calibration or Touchstone files; or drop it on the window"
          @click="chooseAndOpen"
        >
          <FolderOpen /> Open…
        </button>
        <button
          type="button"
          class="quiet"
          aria-label="Save as CSV"
          title="Save as CSV"
          @click="saveTable('.csv')"
        >
          CSV
        </button>
        <button
          type="button"
          class="quiet"
          aria-label="Save as workbook"
          title="Save as an .xlsx workbook"
          @click="saveTable('.xlsx')"
        >
          XLSX
        </button>
        <button
          type="button"
          class="quiet"
          aria-label="Save as image"
          title="Save as the 484-byte image"
          @click="saveTable('.bin')"
        >
          Image
        </button>
        <button
          type="button"
          class="icon"
          aria-label="Undo"
          :title="withKeys('Undo (Ctrl+Z)')"
          :disabled="!workbench.canUndo"
          @click="workbench.undo"
        >
          <Undo2 />
        </button>
        <button
          type="button"
          class="icon"
          aria-label="Redo"
          :title="withKeys('Redo (Ctrl+Y)')"
          :disabled="!workbench.canRedo"
          @click="workbench.redo"
        >
          <Redo2 />
        </button>
      </div>
    </template>
    <div class="row line name">
      <input
        class="grow"
        aria-label="Table name"
        :maxlength="MAX_NAME_LENGTH"
        :value="workbench.draft.name"
        @change="workbench.change({ name: ($event.target as HTMLInputElement).value })"
      />
      <span title="CRC-32 of the 484-byte image">
        <span class="muted small">CRC </span><code>{{ formatWord(workbench.crc) }}</code>
      </span>
    </div>
    <TableGrid :ram="known.onBoard(workbench.array, 'RAM')?.words ?? null" />
    <UploadButton class="line send" />
    <ImportDialog v-if="importing.isOpen" />
  </PanelCard>
</template>

<style scoped>
.tools {
  gap: 0;
}
.tools .quiet {
  padding: 0 0.5rem;
}
.line {
  flex: none;
  padding: 0 0.7rem;
}
.name {
  --control-height: 1.75rem;
  margin-bottom: -0.3rem;
}
.send {
  padding-bottom: 0.6rem;
}
</style>
