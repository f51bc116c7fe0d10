<script setup lang="ts">
/** The last upload, wherever it was started, and the trouble that can be rehearsed on the next. */
import { Download } from '@lucide/vue'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { describeTarget, isUnderWay, UPLOAD_STATUS, type UploadRecord } from '@shared/records/upload'
import { formatClock, formatDuration } from '@shared/time/utc'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { fileNameFor } from './files'
import { useKnownTables } from './known'
import LoadProgress from './LoadProgress.vue'
import TroubleBar from './TroubleBar.vue'
import { useUploads } from './uploads'

const { upload } = defineProps<{ upload: UploadRecord | null; canUpload: boolean }>()
const clock = useClock()
const uploads = useUploads()
const known = useKnownTables()
const log = useTemplateRef('log')

const timing = computed(() => {
  if (!upload || upload.status === 'holding' || upload.status === 'interrupted') return ''
  if (upload.endedS !== null) return `took ${formatDuration(upload.endedS - upload.startedS)}`
  const leftS = upload.dueS - clock.timeS
  const left = leftS >= 0 ? `${formatDuration(leftS)} left` : `no answer for ${formatDuration(-leftS)}`
  return clock.paused && !clock.replaying ? `${left}, clock paused` : left
})
const isCommitInFlight = computed(() =>
  upload?.loads.some((load) => load.hasCommitLeft && load.verifiedS === null),
)
const table = computed(() => known.withCrc(upload?.crc ?? null))

async function again({ array, name, loads }: UploadRecord): Promise<void> {
  if (table.value)
    await uploads.request({
      array,
      name,
      words: table.value.words,
      memories: loads.map(({ memory }) => memory),
    })
}

async function saveReport({ name }: UploadRecord): Promise<void> {
  saveFile(fileNameFor(`upload ${name}`, '.html'), await call('tables.report'))
}

watchPostEffect(() => {
  if (upload?.notes.length && log.value) log.value.scrollTop = log.value.scrollHeight
})
</script>

<template>
  <template v-if="upload">
    <div class="row head">
      <StatusMark :level="UPLOAD_STATUS[upload.status].level" class="outcome" role="status">{{
        UPLOAD_STATUS[upload.status].text
      }}</StatusMark>
      <span class="truncate" :title="upload.name">{{ upload.name }}</span>
      <span class="fixed">→ {{ describeTarget(upload) }}</span>
      <time class="grow muted fixed">{{ timing }}</time>
      <template v-if="isUnderWay(upload)">
        <button
          v-if="upload.status === 'holding'"
          type="button"
          class="primary"
          :disabled="!clock.canCommand"
          @click="call('tables.release')"
        >
          Commit
        </button>
        <button
          type="button"
          class="danger"
          :title="
            isCommitInFlight
              ? 'The commit has left, and cannot be called back'
              : 'Closes the load and protects EEPROM'
          "
          :disabled="!clock.canCommand || upload.status === 'tidying'"
          @click="call('tables.abort')"
        >
          Abort
        </button>
      </template>
      <template v-else>
        <button v-if="upload.problem" type="button" :disabled="!canUpload || !table" @click="again(upload)">
          Upload again
        </button>
        <button type="button" @click="saveReport(upload)"><Download /> Save report</button>
      </template>
    </div>
    <div class="loads">
      <progress
        v-if="upload.status === 'running'"
        aria-label="Time gone"
        :value="clock.timeS - upload.startedS"
        :max="Math.max(1, upload.dueS - upload.startedS)"
      />
      <LoadProgress v-for="load in upload.loads" :key="load.memory" :upload="upload" :load="load" />
    </div>
    <div ref="log" class="log grow small" role="log" aria-label="Upload log" tabindex="0">
      <p v-for="({ timeS, level, text }, at) in upload.notes" :key="at">
        <time class="muted">{{ formatClock(timeS) }}</time>
        <StatusMark :level="level">{{ text }}</StatusMark>
      </p>
    </div>
    <p v-if="upload.problem" class="problem small" role="alert">
      <strong>Not verified: {{ upload.problem.cause }}.</strong> {{ upload.problem.wayOut }}
    </p>
  </template>
  <div v-else class="empty">
    <p>No table has been uploaded in this rehearsal.</p>
    <p>Choose a memory below the grid and press Upload: check → send → commit → dump → compare.</p>
  </div>
  <TroubleBar :can-upload="canUpload" />
</template>

<style scoped>
.head {
  --control-height: 1.75rem;
  flex: none;
  gap: 0.4rem;
  padding-top: 0.2rem;
}
.outcome {
  flex: none;
  margin-right: 0.4rem;
  font-size: 1.15rem;
  font-weight: 600;
}
.fixed {
  min-width: max-content;
}
.loads {
  position: relative;
  display: grid;
  gap: 3px;
}
/* In the gap above, so that nothing moves when it goes. */
progress {
  position: absolute;
  top: -5px;
  height: 2px;
}
.log {
  flex-basis: 0;
  overflow: auto;
}
.log p {
  display: flex;
  gap: 0.6rem;
}
.problem {
  flex: none;
  padding: 0.25rem 0.6rem;
  border-left: 3px solid var(--serious);
  background: var(--raised);
}
</style>
