<script setup lang="ts">
/** The rehearsal's uploads, wherever they were started, and the trouble that can be rehearsed on the next. */
import { ChevronDown } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { describeTarget, standingOf, type UploadView } from '@shared/records/upload'
import { formatClock } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import TroubleBar from './TroubleBar.vue'
import { useUploadList } from './upload-list'
import UploadDetail from './UploadDetail.vue'
import { useUploads } from './uploads'

const clock = useClock()
const uploads = useUploads()
const map = useTopic('tableMap')
/** Null follows the newest. */
const chosenId = ref<number | null>(null)

// The earlier ones change only with what the memories are known to hold.
const all = useUploadList(() =>
  Object.values(map.value?.arrays ?? {})
    .flatMap(({ RAM, EEPROM }) => [RAM.crc, RAM.level, EEPROM.crc, EEPROM.level])
    .join(),
)
const shown = computed(() => all.value.find(({ id }) => id === chosenId.value) ?? all.value[0])
const label = (upload: UploadView): string =>
  `${formatClock(upload.startedS)} ${upload.name} → ${describeTarget(upload)}: ${standingOf(upload).text}`

const newest = computed(() => `${clock.historyId} ${uploads.last?.id}`)
watch(newest, () => (chosenId.value = null))
</script>

<template>
  <UploadDetail v-if="shown" :upload="shown">
    <span v-if="all.length > 1" class="chooser row">
      <span class="truncate" aria-hidden="true">{{ shown.id }} of {{ all.length }}: {{ shown.name }}</span>
      <ChevronDown />
      <select
        aria-label="Upload on view"
        :value="shown.id"
        @change="chosenId = Number(($event.target as HTMLSelectElement).value)"
      >
        <option v-for="upload in all" :key="upload.id" :value="upload.id">{{ label(upload) }}</option>
      </select>
    </span>
  </UploadDetail>
  <div v-else class="empty">
    <p>No table has been uploaded in this rehearsal.</p>
    <p>Choose a memory below the grid and press Upload: check → send → commit → dump → compare.</p>
  </div>
  <TroubleBar />
</template>

<style scoped>
/* Closed, it shows only the name: the heading around it says the rest. */
.chooser {
  --gap: 0.2rem;
  position: relative;
  min-width: 6rem;
  height: var(--control-height);
  padding: 0 0.3rem 0 0.5rem;
  border: 1px solid var(--line-strong);
  border-radius: 4px;
}
.chooser:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
select {
  position: absolute;
  inset: 0;
  width: 100%;
  opacity: 0;
  cursor: pointer;
}
</style>
