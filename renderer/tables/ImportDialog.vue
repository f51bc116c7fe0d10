<script setup lang="ts">
/** Shows how a file was read, and lets that be corrected before the workbench changes. */
import { computed } from 'vue'
import { ARRAYS } from '@shared/dictionary/hardware'
import { calibrationForm } from '@shared/tables/calibration-form'
import { ARRAY_TITLES } from '@shared/tables/launch'
import { tableForm } from '@shared/tables/table-form'
import { sentence } from '../commanding/wording'
import ModalDialog from '../common/ModalDialog.vue'
import SegmentedControl from '../common/SegmentedControl.vue'
import StatusMark from '../common/StatusMark.vue'
import { chooseAndOpen } from './files'
import ImportBeam from './ImportBeam.vue'
import ImportCables from './ImportCables.vue'
import { useImport } from './importing'
import ImportSheet from './ImportSheet.vue'

const KINDS = ['table', 'calibration'] as const
const importing = useImport()
const layout = computed(() => importing.outcome.reading?.layout)
const sheets = computed(() => importing.source?.sheets.map(({ name }) => name) ?? [])
const form = computed(() => (importing.kind === 'table' ? tableForm() : calibrationForm()))
/** Corrections belong to the columns and rows on view, which may now be others. */
const startAgain = (sheet = importing.choices.sheet): unknown => (importing.choices = { sheet })
</script>

<template>
  <ModalDialog :title="`Import ${importing.name}`" :width-rem="88" @close="importing.close">
    <div class="row">
      <SegmentedControl
        v-if="importing.cables.length === 0"
        v-model="importing.kind"
        label="Read as"
        :options="KINDS"
        :names="{ table: 'Table', calibration: 'Calibration' }"
        @change="startAgain()"
      />
      <SegmentedControl
        v-model="importing.array"
        label="For the array"
        :options="ARRAYS"
        :names="ARRAY_TITLES"
        @change="sheets.length > 1 && startAgain()"
      />
      <label v-if="sheets.length > 1" class="row">
        Sheet
        <select :value="layout?.sheet" @change="startAgain(($event.target as HTMLSelectElement).value)">
          <option v-for="sheet in sheets" :key="sheet" :value="sheet">{{ sheet }}</option>
        </select>
      </label>
      <button v-if="importing.cables.length > 0" type="button" @click="chooseAndOpen">Add files…</button>
    </div>
    <div class="panes">
      <div class="stack read">
        <ImportCables v-if="importing.cables.length > 0" />
        <ImportSheet v-if="layout" v-model="importing.choices" :layout="layout" :form="form" />
        <p v-for="note in importing.outcome.reading?.notes" :key="note" class="small">{{ sentence(note) }}</p>
      </div>
      <div class="stack" role="status">
        <ImportBeam
          v-if="importing.outcome.words"
          :words="importing.outcome.words"
          :array="importing.array"
        />
        <template v-else>
          <StatusMark level="serious">{{ importing.outcome.problem }}.</StatusMark>
          <p class="small muted">Correct how it is read here, or mend the file. Nothing has changed.</p>
        </template>
      </div>
    </div>
    <template #actions>
      <button type="button" @click="importing.close">Cancel</button>
      <button type="button" class="primary" :disabled="!importing.outcome.words" @click="importing.accept">
        {{ importing.kind === 'table' ? 'Open as' : 'Build' }} the {{ importing.array }} table
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 24rem;
  flex: none;
  gap: 1.2rem;
  height: min(31rem, 100vh - 14rem);
}
.read {
  overflow: auto;
}
</style>
