<script setup lang="ts">
/** What the workbench's table will do, beside the table in RAM. */
import { computed } from 'vue'
import { clamp } from '@shared/physics/angles'
import { MAX_SCAN_DEG, scanAngleOfDeg } from '@shared/physics/steering'
import {
  assessTable,
  MAX_GAIN_LOSS_DB,
  MAX_POINTING_ERROR_DEG,
  patternDb,
  type EntryAssessment,
} from '@shared/tables/analysis'
import { describeEntry } from '@shared/tables/check'
import { wordAt, type PhaseTable } from '@shared/tables/phase-table'
import { formatFixed, formatSigned } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'
import type { XyAxis, XyMark, XySeries } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'
import { useTelemetry } from '../telemetry/store'
import { effectOnSignal } from './effect'
import { useKnownTables } from './known'
import { useTablesView } from './view'
import { useWorkbench } from './workbench'

const PATTERN_FLOOR_DB = -30
const degrees = (value: number): string => `${formatFixed(value, 0)}°`
const SCAN_AXIS: XyAxis = { min: -MAX_SCAN_DEG, max: MAX_SCAN_DEG, step: 30, format: degrees }
const PATTERN_X: XyAxis = { min: -90, max: 90, step: 30, format: degrees }
const PATTERN_Y: XyAxis = {
  min: PATTERN_FLOOR_DB,
  max: 0,
  step: 10,
  format: (value) => `${formatFixed(value, 0)} dB`,
}
const SWEEPS = [
  {
    figure: 'errorDeg',
    title: 'Pointing error (°)',
    y: { suggestedMin: -4, suggestedMax: 4 },
    limits: [-MAX_POINTING_ERROR_DEG, MAX_POINTING_ERROR_DEG],
  },
  {
    figure: 'lossDb',
    title: 'Gain loss (dB)',
    y: { min: 0, suggestedMax: 1 },
    limits: [MAX_GAIN_LOSS_DB],
  },
] as const

const workbench = useWorkbench()
const view = useTablesView()
const telemetry = useTelemetry()
const known = useKnownTables()

const index = computed(() => view.cursor.index)
const calibration = computed(() => workbench.calibration[workbench.array])
const ram = computed(() => known.onBoard(workbench.array, 'RAM')?.words ?? null)
const ramEntries = computed(() => ram.value && assessTable(ram.value, calibration.value))
const entry = computed(() => workbench.check.entries[index.value])
const angleMarks = computed<XyMark[]>(() => [{ x: scanAngleOfDeg(index.value) }])
const effect = computed(() =>
  effectOnSignal(telemetry.read, {
    array: workbench.array,
    ram: ram.value,
    words: workbench.draft.words,
    calibration: calibration.value,
  }),
)

function beside<T>(draft: T, onBoard: T | null, pointsOf: (source: T) => XySeries['points']): XySeries[] {
  return [
    { label: 'Workbench', colour: 'ghost', points: pointsOf(draft) },
    ...(onBoard ? [{ label: 'RAM', colour: 'trace-1', points: pointsOf(onBoard) }] : []),
  ]
}

const pattern = computed(() =>
  beside(workbench.draft.words, ram.value, (table: PhaseTable) =>
    Array.from({ length: 361 }, (_, step) => {
      const x = step / 2 - 90
      return { x, y: patternDb(wordAt(table, index.value), calibration.value, x) }
    }),
  ),
)
const sweeps = computed(() =>
  SWEEPS.map((sweep) => ({
    ...sweep,
    marks: [...angleMarks.value, ...sweep.limits.map((y) => ({ y, colour: 'serious' }))],
    series: beside(workbench.check.entries, ramEntries.value, (entries: EntryAssessment[]) =>
      entries.map((one) => ({ x: scanAngleOfDeg(one.index), y: one[sweep.figure] })),
    ),
  })),
)

const pick = (angleDeg: number): void =>
  view.selectEntry(Math.round(clamp(angleDeg, -MAX_SCAN_DEG, MAX_SCAN_DEG)) + MAX_SCAN_DEG)

function nextFlagged(): void {
  const { flagged } = workbench.check
  view.selectEntry((flagged.find((one) => one.index > index.value) ?? flagged[0])?.index ?? 0)
}

function repair(): void {
  const { words, array } = workbench.check.diagnosis?.repair ?? {}
  const { name } = workbench.draft
  if (words) workbench.change({ words, name: array === workbench.array ? `Repair of ${name}` : name }, array)
}
</script>

<template>
  <div class="row verdict">
    <div class="grow" role="status">
      <StatusMark :level="workbench.check.flagged.length > 0 ? 'serious' : 'normal'">{{
        workbench.check.summary
      }}</StatusMark>
      <p v-if="workbench.check.diagnosis" class="cause">
        Likely cause: {{ workbench.check.diagnosis.text }}.
      </p>
      <p class="small muted">
        Judged by {{ workbench.draft.calibration?.name ?? "the ground's calibration" }}. {{ effect }}
      </p>
    </div>
    <button v-if="workbench.check.diagnosis?.repair" type="button" @click="repair">
      {{
        workbench.check.diagnosis.repair.array === workbench.array
          ? 'Repair'
          : `Take to ${workbench.check.diagnosis.repair.array}`
      }}
    </button>
    <button v-else-if="workbench.check.flagged.length > 0" type="button" @click="nextFlagged">
      Next flagged
    </button>
  </div>
  <div class="charts grow small">
    <figure class="pattern">
      <figcaption class="figures truncate">
        Index {{ index }}, {{ formatSigned(scanAngleOfDeg(index), 0) }}°<span v-if="entry" class="muted"
          >: {{ describeEntry(entry) }}</span
        >
      </figcaption>
      <XyChart
        label="Pattern of the selected entry"
        :series="pattern"
        :x="PATTERN_X"
        :y="PATTERN_Y"
        :marks="angleMarks"
        hide-legend
      />
    </figure>
    <figure v-for="({ title, series, y, marks }, at) in sweeps" :key="title">
      <figcaption class="row">
        <span class="grow">{{ title }}</span>
        <template v-if="at === 0">
          <span class="key draft">Workbench</span>
          <span class="key ram">{{ ram ? 'RAM' : 'RAM unknown' }}</span>
        </template>
      </figcaption>
      <XyChart
        :label="`${title} of each entry`"
        :series="series"
        :x="SCAN_AXIS"
        :y="y"
        :marks="marks"
        hide-legend
        @pick="pick"
      />
    </figure>
  </div>
</template>

<style scoped>
.verdict {
  --control-height: 1.75rem;
  flex: none;
  align-items: start;
  padding-top: 0.3rem;
}
.verdict p {
  padding-left: 1.2rem;
}
.cause {
  font-weight: 600;
}
.charts {
  display: grid;
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  gap: 0 1rem;
}
figure {
  display: flex;
  flex-direction: column;
  min-height: 0;
  margin: 0;
}
figcaption {
  flex: none;
}
.pattern {
  grid-row: span 2;
}
.key::before {
  content: '— ';
}
.draft {
  color: var(--ghost);
}
.ram {
  color: var(--trace-1);
}
</style>
