<script setup lang="ts">
import { Download, FileText } from '@lucide/vue'
import { computed, defineAsyncComponent, ref, watch } from 'vue'
import { REPORT_FORMATS, type ReportFormat } from '@shared/api/procedures'
import { baseName } from '@shared/text/names'
import { formatClock, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import PanelCard from '../common/PanelCard.vue'
import TabStrip from '../common/TabStrip.vue'
import CallStack from './CallStack.vue'
import { useDrafts } from './drafts'
import { useResults } from './results'
import RunControls from './RunControls.vue'
import RunList from './RunList.vue'
import RunOutcome from './RunOutcome.vue'
import StepLog from './StepLog.vue'
import { useProcedures } from './store'

const RecordedPlots = defineAsyncComponent(() => import('./RecordedPlots.vue'))
const TABS = [
  { id: 'steps', title: 'Steps' },
  { id: 'values', title: 'Values' },
  { id: 'plots', title: 'Plots' },
  { id: 'runs', title: 'Runs' },
]
const REPORTS: Record<ReportFormat, { label: string; extension: string }> = {
  html: { label: 'HTML', extension: 'html' },
  json: { label: 'JSON', extension: 'json' },
  junit: { label: 'JUnit', extension: 'xml' },
}

const emit = defineEmits<{ start: [stepwise: boolean]; pick: [line: number] }>()
const procedures = useProcedures()
const drafts = useDrafts()
const results = useResults()
const run = computed(() => procedures.shown)
const tab = ref('steps')
const onlyTroubles = ref(false)
watch(
  () => run.value?.id,
  () => (onlyTroubles.value = false),
)
watch(onlyTroubles, (isOn) => isOn && (tab.value = 'steps'))

/** The text as it ran, where the editor has another. */
const otherText = computed(() => {
  const text = results.source?.text
  return text === drafts.content?.text ? undefined : text
})

async function saveReport(format: ReportFormat): Promise<void> {
  const { id, name } = run.value ?? {}
  saveFile(`${name}-report.${REPORTS[format].extension}`, await call('procedures.report', { id, format }))
}
</script>

<template>
  <PanelCard title="Run">
    <template #actions>
      <span v-if="run" class="truncate muted" :title="`${run.name}, from ${formatUtc(run.startS)}`"
        >{{ run.name }}{{ run.by ? `, by ${run.by}` : '' }} · {{ formatClock(run.startS) }}</span
      >
      <button
        v-if="run && otherText"
        type="button"
        class="icon"
        aria-label="Open the text that it ran"
        title="Open the text that it ran"
        @click="procedures.openDraft(otherText, baseName(run.name))"
      >
        <FileText />
      </button>
    </template>
    <RunControls @start="emit('start', $event)" />
    <template v-if="run">
      <RunOutcome v-model="onlyTroubles" :run="run" />
      <TabStrip v-model="tab" label="Results" :tabs="TABS" />
      <StepLog
        v-if="tab === 'steps'"
        :key="run.id"
        :only-troubles="onlyTroubles && run.warningCount > 0"
        @pick="emit('pick', $event)"
      />
      <CallStack v-else-if="tab === 'values'" :stack="run.stack" />
      <RunList v-else-if="tab === 'runs'" @chosen="tab = 'steps'" />
      <RecordedPlots v-else :run="run" />
      <div class="row small" role="group" aria-label="Save the report">
        <span class="grow muted">Report</span>
        <button
          v-for="format in REPORT_FORMATS"
          :key="format"
          type="button"
          class="compact"
          @click="saveReport(format)"
        >
          <Download /> {{ REPORTS[format].label }}
        </button>
      </div>
    </template>
    <p v-else class="empty">
      Run the open procedure, or take it one step at a time. Hazards are listed for approval first.
    </p>
  </PanelCard>
</template>

<style scoped>
.compact {
  height: 1.75rem;
  padding: 0 0.5rem;
}
</style>
