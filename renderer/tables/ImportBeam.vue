<script setup lang="ts">
/** The beam that an imported table would make on the array as it is now known. */
import { computed } from 'vue'
import type { ArrayName } from '@shared/dictionary/hardware'
import { MAX_SCAN_DEG } from '@shared/physics/steering'
import { patternDb } from '@shared/tables/analysis'
import { checkTable, describeCheck } from '@shared/tables/check'
import { wordAt, type PhaseTable } from '@shared/tables/phase-table'
import { formatFixed, formatSigned } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'
import type { XyAxis } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'
import { useWorkbench } from './workbench'

const ANGLES_DEG = [-40, 0, 40]
const X: XyAxis = { min: -90, max: 90, step: 30, format: (value) => `${formatFixed(value, 0)}°` }
const Y: XyAxis = { min: -30, max: 0, step: 10, format: (value) => `${formatFixed(value, 0)} dB` }

const { words, array } = defineProps<{ words: PhaseTable; array: ArrayName }>()
const workbench = useWorkbench()
// A table judged by the calibration that built it always passes, however that was misread.
const check = computed(() => checkTable(words, array, workbench.groundCalibration))
const series = computed(() =>
  ANGLES_DEG.map((angleDeg) => ({
    label: `${formatSigned(angleDeg, 0)}°`,
    points: Array.from({ length: 181 }, (_, step) => ({
      x: step - 90,
      y: patternDb(wordAt(words, angleDeg + MAX_SCAN_DEG), workbench.groundCalibration[array], step - 90),
    })),
  })),
)
</script>

<template>
  <h3 class="small muted">The beam, by the ground's {{ array }} calibration</h3>
  <XyChart
    label="Beams of three entries"
    :series="series"
    :x="X"
    :y="Y"
    :marks="ANGLES_DEG.map((x) => ({ x }))"
  />
  <StatusMark :level="check.flagged.length > 0 ? 'serious' : 'normal'">{{ describeCheck(check) }}</StatusMark>
</template>
