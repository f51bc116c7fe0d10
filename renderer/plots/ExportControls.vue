<script setup lang="ts">
/** Saves what is on view: the picture, or every sample of its series. */
import { Download } from '@lucide/vue'
import { onBeforeUnmount, ref } from 'vue'
import { InputError } from '@shared/input/errors'
import { formatGrouped } from '@shared/text/numbers'
import { formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import ModalDialog from '../common/ModalDialog.vue'
import { useClock } from '../shell/clock'
import { usePlots } from './store'
import { useTimeBase } from './time-base'

const { toPng } = defineProps<{ toPng: (title: string) => Promise<Blob> | undefined }>()
const store = usePlots()
const clock = useClock()
const timeBase = useTimeBase()
/** Null unless a long export is under way. */
const progress = ref<{ share: number; rows: number } | null>(null)
let lastRun = 0

const fileName = (ending: string): string =>
  `plots-${formatUtc(timeBase.spanOf(store.window).toS).replace(' ', 'T').replaceAll(':', '')}-${timeBase.abbreviation}.${ending}`

async function savePng(): Promise<void> {
  const png = await toPng(clock.scenario?.name ?? '')
  if (png) saveFile(fileName('png'), png)
}

async function saveCsv(): Promise<void> {
  const run = ++lastRun
  const { historyId, replaying } = clock
  const names = store.plotted
  const { base } = timeBase
  const span = timeBase.spanOf(store.window)
  const name = fileName('csv')
  // Blobs, since the browser can keep those on disk.
  const parts: Blob[] = []
  let fromS: number | null = span.fromS
  let firstS: number | undefined
  let rows = 0
  try {
    while (fromS !== null) {
      const page: { header: string[]; text: string; rows: number; nextS: number | null } = await call(
        'plots.csv',
        {
          names,
          fromS,
          toS: span.toS,
          timeBase: base,
        },
      )
      if (run !== lastRun) return
      if (historyId !== clock.historyId || replaying !== clock.replaying) {
        throw new InputError('the history on view changed during the export; nothing was saved')
      }
      if (parts.length === 0) parts.push(new Blob([`${page.header.join(',')}\n`]))
      parts.push(new Blob([page.text]))
      rows += page.rows
      fromS = page.nextS
      firstS ??= fromS ?? undefined
      if (fromS !== null && firstS !== undefined)
        progress.value = { share: (fromS - firstS) / (span.toS - firstS + 1), rows }
    }
    if (rows === 0) throw new InputError('this span has no telemetry to export')
    saveFile(name, new Blob(parts))
  } finally {
    if (run === lastRun) progress.value = null
  }
}

function cancel(): void {
  lastRun++
  progress.value = null
}
onBeforeUnmount(cancel)
</script>

<template>
  <div class="row exports">
    <button
      type="button"
      class="quiet small"
      aria-label="Export PNG"
      title="Save the plots as a picture"
      :disabled="store.plots.length === 0"
      @click="savePng"
    >
      <Download /> PNG
    </button>
    <button
      type="button"
      class="quiet small"
      aria-label="Export CSV"
      :title="`Save every measured sample in the span (${timeBase.name})`"
      :disabled="store.plots.length === 0"
      @click="saveCsv"
    >
      <Download /> CSV
    </button>
  </div>
  <ModalDialog v-if="progress" title="Exporting CSV" :width-rem="26" @close="cancel">
    <progress :value="progress.share" aria-label="Export progress" />
    <p class="muted figures">{{ formatGrouped(progress.rows) }} rows so far</p>
    <template #actions><button type="button" @click="cancel">Cancel export</button></template>
  </ModalDialog>
</template>

<style scoped>
.exports {
  flex: none;
  gap: 0;
}
.exports button {
  padding: 0 0.4rem;
}
</style>
