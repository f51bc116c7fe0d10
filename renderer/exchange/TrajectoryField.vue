<script setup lang="ts">
/** Chooses whose path a rehearsal flies: MESSENGER's, which is null, or one from a file. */
import { computed, onScopeDispose, ref } from 'vue'
import type { TrajectorySummary } from '@shared/api/exchange'
import { messageOf } from '@shared/input/errors'
import { formatGrouped } from '@shared/text/numbers'
import { formatIso } from '@shared/time/utc'
import { chooseFiles } from '../common/files'
import StatusMark from '../common/StatusMark.vue'
import { importTrajectory } from './import-trajectory'

const trajectory = defineModel<TrajectorySummary | null>({ required: true })

/** The share of the file that has been sent; null while none is on its way. */
const progress = ref<number | null>(null)
const problem = ref<string | null>(null)
let upload = new AbortController()
onScopeDispose(() => upload.abort())

const details = computed(() => {
  if (!trajectory.value) return 'Or fly a CCSDS OEM or a JPL Horizons vector table'
  const { startS, endS, centres, rowCount, segmentCount } = trajectory.value
  const span = [startS, endS].map((timeS) => formatIso(timeS).slice(0, 10)).join(' to ')
  const segments = segmentCount > 1 ? ` in ${segmentCount} segments` : ''
  return `${span} · ${centres.join('- and ')}-centred · ${formatGrouped(rowCount)} rows${segments}`
})

async function choose(): Promise<void> {
  // Agencies give these files any ending, so the dialog hides none.
  const [file] = await chooseFiles('')
  if (!file) return
  upload = new AbortController()
  problem.value = null
  progress.value = 0
  try {
    const summary = await importTrajectory(file, upload.signal, (share) => (progress.value = share))
    if (summary) trajectory.value = summary
  } catch (error) {
    problem.value = messageOf(error)
  } finally {
    progress.value = null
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
      <span role="status">{{ progress < 1 ? 'Sending' : 'Reading' }} the file…</span>
      <progress class="grow" :value="progress" aria-label="Trajectory file" />
      <button type="button" :disabled="progress === 1" @click="upload.abort()">Cancel</button>
    </div>
    <div v-show="progress === null" class="row">
      <span class="grow summary" :title="details">
        <b>{{ trajectory?.name ?? 'MESSENGER' }}</b> <span class="muted">{{ details }}</span>
      </span>
      <button v-if="trajectory" type="button" class="quiet" @click="useMessenger">Use MESSENGER</button>
      <button type="button" @click="choose">Trajectory file…</button>
    </div>
    <StatusMark v-if="problem" level="serious" role="alert">{{ problem }}</StatusMark>
  </div>
</template>

<style scoped>
.trajectory {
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
