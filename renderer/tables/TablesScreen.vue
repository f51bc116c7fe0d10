<script setup lang="ts">
import { computed } from 'vue'
import { standingOf } from '@shared/records/upload'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import TabStrip from '../common/TabStrip.vue'
import ByHandTab from './ByHandTab.vue'
import CalibrationTab from './CalibrationTab.vue'
import CheckTab from './CheckTab.vue'
import CompareTab from './CompareTab.vue'
import ConfirmUpload from './ConfirmUpload.vue'
import MemoryMap from './MemoryMap.vue'
import { useUploads } from './uploads'
import UploadTab from './UploadTab.vue'
import VersionsTab from './VersionsTab.vue'
import { TABLE_TOOLS, useTablesView } from './view'
import { useWorkbench } from './workbench'
import WorkbenchPanel from './WorkbenchPanel.vue'

const workbench = useWorkbench()
const view = useTablesView()
const uploads = useUploads()

const VIEWS = {
  check: CheckTab,
  calibration: CalibrationTab,
  compare: CompareTab,
  versions: VersionsTab,
  upload: UploadTab,
  hand: ByHandTab,
}
const shown = computed(() => TABLE_TOOLS.find(({ id }) => id === view.tab) ?? TABLE_TOOLS[0])
</script>

<template>
  <div v-if="workbench.ready" class="tables">
    <WorkbenchPanel class="workbench" />
    <PanelCard :title="shown.title">
      <template #title>
        <TabStrip v-model="view.tab" label="Table tools" :tabs="TABLE_TOOLS">
          <template #badge="{ tab }">
            <StatusMark v-if="tab.id === 'check' && workbench.check.flagged.length > 0" level="serious" />
            <StatusMark v-if="tab.id === 'upload' && uploads.last" :level="standingOf(uploads.last).level" />
          </template>
        </TabStrip>
      </template>
      <component :is="VIEWS[shown.id]" />
    </PanelCard>
    <MemoryMap />
    <ConfirmUpload v-if="uploads.asked" :request="uploads.asked" />
  </div>
</template>

<style scoped>
.tables {
  display: grid;
  grid-template: minmax(19rem, 1fr) auto / minmax(31rem, 1fr) minmax(50rem, 1.9fr);
  gap: var(--gap);
}
.workbench {
  grid-row: span 2;
}
</style>
