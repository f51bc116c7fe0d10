<script setup lang="ts">
/** The report's plots, as the run fills them. */
import { watchThrottled } from '@vueuse/core'
import { shallowRef } from 'vue'
import type { RunView } from '@shared/api/procedures'
import type { ReportSeries } from '@shared/report/plot'
import { call } from '../api/connection'
import type { XySeries } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'

const REFRESH_MS = 1000

const { run } = defineProps<{ run: RunView }>()
const plots = shallowRef<{ title: string; xLabel: string; yLabel: string; series: XySeries[] }[]>([])

const toXy = ({ label, points, style }: ReportSeries): XySeries => ({
  label,
  style: style ?? 'dots',
  points: points.map(([x, y]) => ({ x, y: y ?? NaN })),
})

async function refresh(): Promise<void> {
  plots.value = (await call('procedures.plots', { id: run.id }).catch(() => [])).map((plot) => ({
    ...plot,
    series: plot.series.map(toXy),
  }))
}

watchThrottled(() => `${run.id} ${run.recordCount}`, refresh, { throttle: REFRESH_MS, immediate: true })
</script>

<template>
  <div
    v-if="plots.length > 0"
    class="plots grow"
    tabindex="0"
    role="group"
    aria-label="Plots of the recorded values"
  >
    <figure v-for="{ title, xLabel, yLabel, series } in plots" :key="title">
      <figcaption class="small truncate" :title="title">{{ title }}</figcaption>
      <XyChart :label="title" :series="series" :x="{ title: xLabel }" :y="{ title: yLabel }" />
    </figure>
  </div>
  <p v-else class="empty">Numbers from RECORD steps are plotted here.</p>
</template>

<style scoped>
.plots {
  overflow: hidden auto;
}
figure {
  display: flex;
  flex-direction: column;
  height: 16rem;
  margin: 0 0 var(--gap);
}
</style>
