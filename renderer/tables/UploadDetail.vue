<script setup lang="ts">
/** One upload: how it stands, its way through each memory, and its log. */
import { Download } from '@lucide/vue'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { describeTarget, isUnderWay, standingOf, type UploadView } from '@shared/records/upload'
import { formatClock, formatDuration } from '@shared/time/utc'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { fileNameFor } from './files'
import { useKnownTables } from './known'
import LoadProgress from './LoadProgress.vue'
import { useUploads } from './uploads'

const { upload } = defineProps<{ upload: UploadView }>()
const clock = useClock()
const uploads = useUploads()
const known = useKnownTables()
const heading = useTemplateRef('heading')
const log = useTemplateRef('log')

const standing = computed(() => standingOf(upload))
const timing = computed(() => {
  if (upload.status === 'holding' || upload.status === 'interrupted') return ''
  if (upload.endedS !== null) return `took ${formatDuration(upload.endedS - upload.startedS)}`
  const leftS = upload.dueS - clock.timeS
  const left = leftS >= 0 ? `${formatDuration(leftS)} left` : `no answer for ${formatDuration(-leftS)}`
  return clock.paused && !clock.replaying ? `${left}, clock paused` : left
})
const isCommitInFlight = computed(() =>
  upload.loads.some((load) => load.hasCommitLeft && load.verifiedS === null),
)
const table = computed(() => known.withCrc(upload.crc))

async function again(): Promise<void> {
  if (!table.value) return
  const { id, array, name, loads, status } = upload
  const memories = loads.map(({ memory }) => memory)
  await uploads.request({
    array,
    name,
    words: table.value.words,
    memories,
    ...(status === 'interrupted' && { resumes: id }),
  })
}

/** The button goes once it has acted. */
async function act(method: 'tables.release' | 'tables.abort'): Promise<void> {
  heading.value?.focus()
  await call(method)
}

async function saveReport(): Promise<void> {
  saveFile(fileNameFor(`upload ${upload.name}`, '.html'), await call('tables.report', { id: upload.id }))
}

watchPostEffect(() => {
  if (upload.notes.length && log.value) log.value.scrollTop = log.value.scrollHeight
})
watchPostEffect(() => {
  if (!uploads.wantsFocus) return
  heading.value?.focus()
  uploads.wantsFocus = false
})
</script>

<template>
  <div ref="heading" class="row head" role="group" aria-label="Upload" tabindex="-1">
    <StatusMark :level="standing.level" class="outcome" role="status">{{ standing.text }}</StatusMark>
    <slot
      ><span class="truncate" :title="upload.name">{{ upload.name }}</span></slot
    >
    <span class="fixed">→ {{ describeTarget(upload) }}</span>
    <time class="grow muted fixed">{{ timing }}</time>
    <template v-if="isUnderWay(upload)">
      <button
        v-if="upload.status === 'holding'"
        type="button"
        class="primary"
        :disabled="!clock.canCommand"
        @click="act('tables.release')"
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
        @click="act('tables.abort')"
      >
        Abort
      </button>
    </template>
    <template v-else>
      <button
        v-if="upload.problem || upload.lapses.some(({ isSure }) => isSure)"
        type="button"
        :disabled="!uploads.canUpload || !table"
        @click="again"
      >
        {{ upload.status === 'interrupted' ? 'Take up again' : 'Upload again' }}
      </button>
      <button type="button" @click="saveReport"><Download /> Save report</button>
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
  <p v-else-if="upload.lapses.length > 0 && !isUnderWay(upload)" class="problem lapse small" role="alert">
    <strong>Verified at {{ formatClock(upload.endedS ?? upload.startedS) }}.</strong>
    {{ upload.lapses.map(({ text }) => text).join(' ') }}
  </p>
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
.lapse {
  border-color: var(--caution);
}
</style>
