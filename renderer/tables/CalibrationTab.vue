<script setup lang="ts">
/** The two phases of each stick, from which a table is built and by which it is judged. */
import { computed, reactive, watch } from 'vue'
import { attempt } from '@shared/input/errors'
import { STICKS } from '@shared/dictionary/hardware'
import { wrapDeg } from '@shared/physics/angles'
import { pathPhaseDeg, type ArrayCalibration } from '@shared/tables/calibration'
import { calibrationToCsv } from '@shared/tables/calibration-file'
import { diffTables } from '@shared/tables/difference'
import { buildTable } from '@shared/tables/phase-table'
import { formatFixed, formatSigned } from '@shared/text/numbers'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import { useNotices } from '../common/notices'
import { useClock } from '../shell/clock'
import { enterPhases, PHASES } from './calibration-edits'
import { chooseAndOpen, fileNameFor } from './files'
import { useWorkbench } from './workbench'

const TYPED = 'Typed calibration'
const workbench = useWorkbench()
const clock = useClock()
const notices = useNotices()
/** What was typed and refused, by `stick column`. It stays in its field until it is mended. */
const refused = reactive(new Map<string, { text: string; reason: string }>())

const own = computed(() => workbench.draft.calibration)
const sticks = computed(() => workbench.calibration[workbench.array])
const name = computed(() => own.value?.name ?? 'Ground calibration')
const differing = computed(() => diffTables(buildTable(sticks.value), workbench.draft.words).length)
const changeDeg = (stick: number): number =>
  wrapDeg(
    pathPhaseDeg(sticks.value, stick) - pathPhaseDeg(workbench.groundCalibration[workbench.array], stick),
  )
watch([() => workbench.array, name], () => refused.clear())

function choose(changed: ArrayCalibration): void {
  workbench.change({ calibration: { name: TYPED, sticks: changed } })
}

function enter(stick: number, column: number, text: string): void {
  const { value, error } = attempt(() => enterPhases(sticks.value, stick, column, text))
  if (error) return void refused.set(`${stick} ${column}`, { text, reason: error.reason })
  refused.delete(`${stick} ${column}`)
  choose(value)
}

function pasteCells(stick: number, column: number, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain').trim() ?? ''
  if (!/[\t\n]/.test(text)) return
  event.preventDefault()
  enter(stick, column, text)
}

async function adopt(): Promise<void> {
  await call('tables.adoptCalibration', { array: workbench.array, calibration: sticks.value })
  notices.show(`Predictions for the ${workbench.array} array now use ${name.value}`)
}
</script>

<template>
  <div class="calibration grow">
    <div class="sticks">
      <table class="data figures" aria-label="Calibration">
        <thead>
          <tr>
            <th>Stick</th>
            <th v-for="{ title } in PHASES" :key="title" class="number">{{ title }} (°)</th>
            <th class="number">Path (°)</th>
            <th class="number" title="Against the ground's calibration">Change (°)</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="stick in STICKS" :key="stick">
            <th scope="row">{{ stick }}</th>
            <td v-for="({ key, title }, column) in PHASES" :key="key" class="number">
              <input
                :aria-label="`Stick ${stick} ${title.toLowerCase()} phase`"
                :aria-invalid="refused.has(`${stick} ${column}`)"
                :value="
                  refused.get(`${stick} ${column}`)?.text ?? Number(sticks[stick - 1]?.[key].toFixed(4))
                "
                inputmode="decimal"
                @change="enter(stick, column, ($event.target as HTMLInputElement).value)"
                @paste="pasteCells(stick, column, $event)"
              />
            </td>
            <td class="number">{{ formatFixed(pathPhaseDeg(sticks, stick), 1) }}</td>
            <td class="number" :class="{ muted: Math.abs(changeDeg(stick)) < 0.05 }">
              {{ formatSigned(changeDeg(stick), 1) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div class="stack side">
      <p class="truncate" :title="name">
        <strong>{{ name }}</strong>
      </p>
      <p v-if="refused.size > 0" class="error" role="alert">
        Refused: {{ [...refused.values()].at(-1)?.reason }}.
      </p>
      <p v-else class="small muted">
        {{
          differing === 0
            ? 'The table on the workbench is the one that it builds.'
            : `Building from it changes ${differing} of the workbench's entries.`
        }}
        Type phases, paste them from a spreadsheet, or import a file.
      </p>
      <button
        type="button"
        class="primary"
        :disabled="refused.size > 0"
        @click="workbench.change({ name: `Built from ${name}`, words: buildTable(sticks) })"
      >
        Build table
      </button>
      <div class="actions">
        <button type="button" @click="chooseAndOpen">Import…</button>
        <button
          type="button"
          @click="
            saveFile(
              fileNameFor(`${workbench.array} ${name}`, '.csv'),
              calibrationToCsv(workbench.array, sticks),
            )
          "
        >
          Save calibration
        </button>
        <button
          type="button"
          title="Makes it the ground's calibration, by which the received signal is predicted"
          :disabled="!clock.canCommand || refused.size > 0 || STICKS.every((stick) => changeDeg(stick) === 0)"
          @click="adopt"
        >
          Use for predictions
        </button>
        <button type="button" :disabled="!own" @click="workbench.change({ calibration: null })">
          Back to ground's
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.calibration {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 22rem;
  gap: 1.2rem;
}
.sticks,
.side {
  overflow: auto;
}
.side {
  padding-top: 0.3rem;
}
.side > * {
  flex: none;
}
table.data td {
  --control-height: 1.6rem;
  padding-block: 0.1rem;
}
input {
  width: 5.5rem;
  text-align: right;
}
.actions {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--gap);
}
</style>
