<script setup lang="ts">
/** Chooses whose path a rehearsal flies: MESSENGER's, which is null, or one from a file. */
import { computed, onScopeDispose, ref } from 'vue'
import type { TrajectoryProgress, TrajectorySummary } from '@shared/api/exchange'
import { messageOf } from '@shared/input/errors'
import { formatGrouped } from '@shared/text/numbers'
import { formatIso } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import { chooseFiles } from '../common/files'
import StatusMark from '../common/StatusMark.vue'
import { importTrajectory } from './import-trajectory'

const trajectory = defineModel<TrajectorySummary | null>({ required: true })

/** The share of the file that has been sent; null while none is on its way. */
const sent = ref<TrajectoryProgress | null>(null)
const reading = useTopic('trajectoryReading')
const progress = computed(() => {
  if (!sent.value) return null
  if (sent.value.share < 1) return { doing: 'Sending', share: sent.value.share }
  return { doing: 'Reading', share: reading.value?.id === sent.value.id ? reading.value.share : undefined }
})
defineExpose({ isBusy: computed(() => sent.value !== null) })
const problem = ref<string | null>(null)
let upload = new AbortController()
onScopeDispose(() => upload.abort())

const details = computed(() => {
  if (!trajectory.value) return 'Or fly a CCSDS OEM or a JPL Horizons vector table'
  const { startS, endS, centres, frames, rowCount, segmentCount } = trajectory.value
  const span = [startS, endS].map((timeS) => formatIso(timeS).slice(0, 10)).join(' to ')
  const segments = segmentCount > 1 ? ` in ${segmentCount} segments` : ''
  const from = centres.map((centre) => (centre.includes(' ') ? centre : `${centre}-centred`)).join(', ')
  return `${span} · ${from} · ${formatGrouped(rowCount)} rows${segments} · ${frames.join(', ')}`
})

async function choose(): Promise<void> {
  // Agencies give these files any ending, so the dialog hides none.
  const [file] = await chooseFiles('')
  if (!file) return
  upload = new AbortController()
  problem.value = null
  sent.value = { id: '', share: 0 }
  try {
    const summary = await importTrajectory(file, upload.signal, (soFar) => (sent.value = soFar))
    if (summary) trajectory.value = summary
  } catch (error) {
    problem.value = messageOf(error)
  } finally {
    sent.value = null
  }
}

function useMessenger(): void {
  problem.value = null
  trajectory.value = null
}
</script>

<template>
  <div role="group" aria-label="Trajectory" class="trajectory">
    <div v-if="progress !== null" class="row">
      <span role="status">{{ progress.doing }} the file…</span>
      <progress class="grow" :value="progress.share ?? 0" aria-label="Trajectory file" />
      <button type="button" @click="upload.abort()">Cancel</button>
    </div>
    <div v-show="progress === null" class="row">
      <span class="grow summary" :title="details">
        <b>{{ trajectory?.name ?? 'MESSENGER' }}</b> <span class="muted">{{ details }}</span>
      </span>
      <button v-if="trajectory" type="button" class="quiet" @click="useMessenger">Use MESSENGER</button>
      <button type="button" @click="choose">Trajectory file…</button>
    </div>
    <div v-if="progress === null && trajectory?.warnings.length" role="status" class="warnings">
      <StatusMark v-for="warning in trajectory.warnings" :key="warning" level="caution">{{
        warning
      }}</StatusMark>
    </div>
    <StatusMark v-if="problem" level="serious" role="alert">{{ problem }}</StatusMark>
  </div>
</template>

<style scoped>
.trajectory,
.warnings {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.3rem;
  overflow-wrap: anywhere;
}
progress {
  width: auto;
}
.summary {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
b {
  margin-right: 0.4rem;
}
</style>
