<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, defineAsyncComponent, ref } from 'vue'
import { REPORT_FORMATS, type ReportFormat } from '@shared/api/procedures'
import { counted, RUN_LEVELS } from '@shared/procedure/results'
import { formatGrouped } from '@shared/text/numbers'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import TabStrip from '../common/TabStrip.vue'
import { useClock } from '../shell/clock'
import RunControls from './RunControls.vue'
import StepLog from './StepLog.vue'
import { useProcedures } from './store'

const RecordedPlots = defineAsyncComponent(() => import('./RecordedPlots.vue'))
const TABS = [
  { id: 'steps', title: 'Steps' },
  { id: 'plots', title: 'Plots' },
]
const REPORTS: Record<ReportFormat, { label: string; extension: string }> = {
  html: { label: 'HTML', extension: 'html' },
  json: { label: 'JSON', extension: 'json' },
  junit: { label: 'JUnit', extension: 'xml' },
}

const emit = defineEmits<{ start: [stepwise: boolean]; pick: [line: number] }>()
const procedures = useProcedures()
const clock = useClock()
const run = computed(() => procedures.run)
const passedCount = computed(
  () => (run.value?.stepsBegun ?? 0) - (run.value?.current?.status === 'passed' ? 0 : 1),
)
const tab = ref('steps')

const waitsForClock = computed(
  () =>
    procedures.isBusy &&
    clock.paused &&
    clock.simulated &&
    run.value?.current?.status === 'running' &&
    !run.value.prompt,
)

async function saveReport(format: ReportFormat): Promise<void> {
  saveFile(
    `${run.value?.name}-report.${REPORTS[format].extension}`,
    await call('procedures.report', { format }),
  )
}
</script>

<template>
  <PanelCard title="Run">
    <template #actions>
      <span v-if="run" class="truncate muted" :title="run.name">{{ run.name }}</span>
    </template>
    <RunControls @start="emit('start', $event)" />
    <template v-if="run">
      <p class="row">
        <span class="grow" role="status" aria-label="Run status">
          <StatusMark :level="run.prompt ? 'caution' : RUN_LEVELS[run.status]">{{
            run.prompt ? 'waiting for you' : run.status
          }}</StatusMark>
        </span>
        <span class="muted figures"
          >{{ formatGrouped(passedCount) }} of {{ counted(run.stepCount, 'step') }} passed</span
        >
      </p>
      <progress aria-label="Steps passed" :value="passedCount" :max="run.stepCount" />
      <p v-if="run.status === 'failed'" class="error note" role="alert">
        Line {{ run.current?.line }}: {{ run.current?.message }}
      </p>
      <p v-else-if="waitsForClock" class="row small">
        <span class="grow">This step needs time to pass.</span>
        <button type="button" class="compact" @click="call('clock.set', { paused: false })">
          Start the clock
        </button>
      </p>
      <TabStrip v-model="tab" label="Results" :tabs="TABS" />
      <StepLog v-if="tab === 'steps'" :key="run.id" @pick="emit('pick', $event)" />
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
progress {
  flex: none;
}
.note {
  overflow-wrap: anywhere;
}
.compact {
  height: 1.75rem;
  padding: 0 0.5rem;
}
</style>
