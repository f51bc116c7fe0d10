<script setup lang="ts">
import { ArrowLeft, Download, RotateCcw } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import type { DrillView } from '@shared/api/drills'
import type { Debrief, Performance } from '@shared/drills/debrief'
import { debriefReport } from '@shared/drills/debrief-report'
import { formatDuration } from '@shared/time/utc'
import { call } from '../api/connection'
import { saveFile } from '../common/files'
import PanelCard from '../common/PanelCard.vue'
import type { XySeries } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'
import { useReplay } from '../replay/store'
import { useClock } from '../shell/clock'
import { useShell } from '../shell/store'
import DebriefScore from './DebriefScore.vue'
import DebriefTimeline from './DebriefTimeline.vue'
import { useDrills } from './store'

const { drill } = defineProps<{ drill: DrillView }>()
const clock = useClock()
const drills = useDrills()
const replay = useReplay()
const shell = useShell()
const debrief = shallowRef<Debrief>()

watch(
  () => clock.historyId,
  async () => {
    if (drills.drill && !drills.isRunning) debrief.value = await call('drills.debrief')
  },
  { immediate: true },
)

const pointsOf = ({ link }: Performance): XySeries['points'] =>
  link.power.map(([timeS, dbm]) => ({ x: (timeS - drill.startS) / 60, y: dbm ?? NaN }))
const series = computed((): XySeries[] =>
  debrief.value
    ? [
        { label: 'You', points: pointsOf(debrief.value.operator) },
        { label: 'Model solution', points: pointsOf(debrief.value.model) },
      ]
    : [],
)
/** Leaves room for the faults' labels above the traces. */
const ceilingDbm = computed(() => {
  const levelsDbm = series.value.flatMap(({ points }) => points.map(({ y }) => y)).filter(Number.isFinite)
  const highestDbm = Math.max(...levelsDbm)
  return levelsDbm.length === 0 ? undefined : highestDbm + (highestDbm - Math.min(...levelsDbm)) / 6
})
const marks = computed(() =>
  debrief.value?.faults.flatMap(({ timeS }, at) =>
    timeS === null ? [] : { x: (timeS - drill.startS) / 60, label: `Fault ${at + 1}` },
  ),
)

async function replayAt(timeS: number): Promise<void> {
  await replay.replayAt(Math.round(timeS))
  shell.screen = 'operate'
}

function save(saved: Debrief): void {
  saveFile(`debrief-${drill.id.replace(/\.ya?ml$/i, '')}-${drill.seed}.html`, debriefReport(saved))
}
</script>

<template>
  <div v-if="debrief" class="debrief">
    <PanelCard title="Debrief" class="score">
      <template #actions>
        <button type="button" @click="drills.isDebriefPutAway = true"><ArrowLeft /> All drills</button>
        <button type="button" title="With the same seed" @click="drills.start(drill.id, drill.seed)">
          <RotateCcw /> Fly again
        </button>
        <button type="button" @click="save(debrief)"><Download /> Save as HTML</button>
      </template>
      <DebriefScore :debrief="debrief" />
    </PanelCard>
    <PanelCard title="Received power">
      <template #actions><span class="muted small">Click a moment to replay it</span></template>
      <XyChart
        label="Received power, yours and the model solution's"
        :series="series"
        :marks="marks"
        :x="{
          min: 0,
          max: (debrief.endS - debrief.startS) / 60,
          format: (minutes) => formatDuration(minutes * 60),
        }"
        :y="{ title: 'dBm', suggestedMax: ceilingDbm }"
        @pick="replayAt(debrief.startS + $event * 60)"
      />
    </PanelCard>
    <PanelCard title="Timeline" flush>
      <DebriefTimeline :debrief="debrief" @replay="replayAt" @rewind="replay.rewindTo" />
    </PanelCard>
  </div>
  <p v-else class="empty" role="status">Flying the model solution…</p>
</template>

<style scoped>
.debrief {
  display: grid;
  grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 3fr) minmax(0, 4fr);
  gap: var(--gap);
}
.score {
  grid-row: span 2;
}
</style>
