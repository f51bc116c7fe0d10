<script setup lang="ts">
/** The newest commands, live. A search, or a wish for earlier ones, goes to the archive. */
import { Download, FilePlus2 } from '@lucide/vue'
import { watchThrottled } from '@vueuse/core'
import { computed, defineAsyncComponent, reactive, ref, shallowRef, watch } from 'vue'
import type { CommandRecord } from '@shared/records/command'
import { formatDay } from '@shared/time/utc'
import { call, useTopic } from '../../api/connection'
import { saveFile } from '../../common/files'
import PanelActions from '../../common/PanelActions.vue'
import { useProcedures } from '../../procedures/store'
import { useClock } from '../../shell/clock'
import { useUploadList } from '../../tables/upload-list'
import { asProcedure } from './as-procedure'
import { foldUploads, type FoldedUpload } from './folding'
import HistoryRow from './HistoryRow.vue'
import './row.css'
import UploadRow from './UploadRow.vue'

const CommandDetails = defineAsyncComponent(() => import('./CommandDetails.vue'))

const PAGE_ROWS = 100
/** A search reads the whole history, so it does not follow every change. */
const REFRESH_MS = 1500

const clock = useClock()
const procedures = useProcedures()
const recent = useTopic('commands')
const query = ref('')
const limit = ref(0)
const found = shallowRef<{ records: CommandRecord[]; total: number } | null>(null)
const selected = reactive(new Set<number>())
const uploads = useUploadList()
const unfolded = reactive(new Set<number>())
const openId = ref<number | null>(null)
let lastRequest = 0

async function search(): Promise<void> {
  const request = ++lastRequest
  const isWanted = query.value.trim() !== '' || limit.value > 0
  const result = isWanted
    ? await call('commands.search', { query: query.value, limit: limit.value || PAGE_ROWS })
    : null
  if (request === lastRequest) found.value = result
}

watchThrottled([query, limit], search, { throttle: 200 })
watchThrottled(recent, search, { throttle: REFRESH_MS })
watch(
  () => clock.historyId,
  () => {
    selected.clear()
    unfolded.clear()
    limit.value = 0
    openId.value = null
  },
)

const rows = computed(() => {
  const live = new Map((recent.value ?? []).map((record) => [record.id, record]))
  return found.value?.records.map((record) => live.get(record.id) ?? record) ?? [...live.values()].reverse()
})
/** A search shows what it found. */
const shown = computed(() => foldUploads(rows.value, query.value.trim() === '' ? uploads.value : []))
const recordsOf = (row: CommandRecord | FoldedUpload): CommandRecord[] =>
  'upload' in row ? (unfolded.has(row.upload.id) ? row.records : []) : [row]
/** Commands are numbered from 1, so the newest one's number is also their count. */
const earlier = computed(() => (found.value?.total ?? rows.value[0]?.id ?? 0) - rows.value.length)
const opened = computed(() => rows.value.find(({ id }) => id === openId.value))

async function exportCsv(): Promise<void> {
  saveFile(`commands-${formatDay(clock.timeS)}.csv`, await call('commands.export', { query: query.value }))
}

async function saveAsProcedure(): Promise<void> {
  const { records } = await call('commands.search', {
    query: selected.size > 0 ? '' : query.value,
    limit: Number.MAX_SAFE_INTEGER,
  })
  await procedures.openDraft(asProcedure(records.filter(({ id }) => selected.size === 0 || selected.has(id))))
}
</script>

<template>
  <PanelActions>
    <input
      v-model="query"
      type="search"
      aria-label="Search the history"
      placeholder="Search"
      maxlength="200"
    />
    <button
      type="button"
      class="quiet"
      :disabled="rows.length === 0"
      title="The ticked commands, or else all that match"
      @click="saveAsProcedure"
    >
      <FilePlus2 /> Save {{ selected.size || '' }} as procedure
    </button>
    <button
      type="button"
      class="quiet"
      :disabled="rows.length === 0"
      title="All that match, as CSV"
      @click="exportCsv"
    >
      <Download /> Export
    </button>
  </PanelActions>
  <table v-if="rows.length > 0" aria-label="Command history">
    <tbody>
      <template v-for="row in shown" :key="'upload' in row ? `upload ${row.upload.id}` : row.id">
        <UploadRow
          v-if="'upload' in row"
          v-bind="row"
          :is-newest="row.upload === uploads[0]"
          :model-value="unfolded.has(row.upload.id)"
          @update:model-value="$event ? unfolded.add(row.upload.id) : unfolded.delete(row.upload.id)"
        />
        <HistoryRow
          v-for="record in recordsOf(row)"
          :key="record.id"
          :class="{ folded: 'upload' in row }"
          :record="record"
          :model-value="selected.has(record.id)"
          @update:model-value="$event ? selected.add(record.id) : selected.delete(record.id)"
          @open="openId = record.id"
        />
      </template>
    </tbody>
  </table>
  <p v-else class="empty">
    {{ query ? 'No command matches.' : 'No commands yet. Use a panel, or type one below.' }}
  </p>
  <button v-if="earlier > 0" type="button" class="quiet muted" @click="limit = rows.length + PAGE_ROWS">
    Show earlier commands ({{ earlier }} more)
  </button>
  <CommandDetails v-if="opened" :record="opened" @close="openId = null" />
</template>

<style scoped>
table,
tbody {
  display: block;
}
table {
  container-type: inline-size;
}
</style>
