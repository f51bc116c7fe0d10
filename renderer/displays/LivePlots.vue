<script setup lang="ts">
/** A panel of plots. It starts with what a steering command changes. */
import { computed, defineAsyncComponent, ref, watch } from 'vue'
import type { PlotsDisplay } from '@shared/displays/display'
import PanelCard from '../common/PanelCard.vue'
import { overlay, plotAlone } from '../plots/arrange'
import FollowButton from '../plots/FollowButton.vue'
import PlotStack from '../plots/PlotStack.vue'
import SpanPicker from '../plots/SpanPicker.vue'
import { LAST_TEN_MINUTES } from '../plots/time-window'
import { carried } from '../telemetry/dragging'
import DisplayEditor from './DisplayEditor.vue'
import { useDisplay } from './use-display'
import { useDrop } from './use-drop'

const PlotsEditor = defineAsyncComponent(() => import('./PlotsEditor.vue'))

const STEERING: PlotsDisplay = {
  kind: 'plots',
  spanS: LAST_TEN_MINUTES.spanS,
  plots: [['DSN_RX_POWER'], ['GNC_EARTH_AZ', 'PAC_INDEX'], ['GNC_SUN_AZ_OFFSET', 'GNC_SUN_EL']],
  ranges: {},
}
const CAPTIONS = {
  DSN_RX_POWER: 'Received power',
  GNC_EARTH_AZ: 'Earth azimuth',
  PAC_INDEX: 'Index',
  GNC_SUN_AZ_OFFSET: 'Sun offset az',
}

const { display, problem } = useDisplay(STEERING)
const { isOver, listeners } = useDrop()
const window = ref({ ...LAST_TEN_MINUTES, spanS: display.value.spanS })
watch(
  () => display.value.spanS,
  (spanS) => (window.value = { ...window.value, spanS }),
)
const captions = computed(() => {
  const followsAzimuth = display.value.plots.every(
    (names) => !names.includes('GNC_SUN_EL') || names[0] === 'GNC_SUN_AZ_OFFSET',
  )
  return { ...CAPTIONS, GNC_SUN_EL: followsAzimuth ? 'el' : 'Sun elevation' }
})

/** On no plot, it gets one of its own. */
function drop(event: DragEvent, plot?: number): void {
  const [name, { plots }] = [carried(event), display.value]
  if (!name || plots[plot ?? -1]?.includes(name)) return
  display.value = {
    ...display.value,
    plots: plot === undefined ? plotAlone(plots, { name }) : overlay(plots, { name }, plot),
  }
}
</script>

<template>
  <PanelCard title="Live plots" class="grow board" flush v-on="listeners">
    <template #actions>
      <DisplayEditor v-model="display" title="Edit the plots" :initial="STEERING"
        ><PlotsEditor v-model="display"
      /></DisplayEditor>
      <SpanPicker
        v-model="window"
        :spans="['1m', '10m', '1h', '1d']"
        @update:model-value="display = { ...display, spanS: $event.spanS }"
      />
      <FollowButton v-model="window" />
    </template>
    <p v-if="problem" class="error small problem" role="alert">{{ problem }}</p>
    <PlotStack
      v-if="display.plots.length > 0"
      v-model:window="window"
      :plots="display.plots"
      :ranges="display.ranges"
      :captions="captions"
      :takes-drops="isOver"
      @drop-on="(plot, event) => drop(event, plot)"
    />
    <p v-else class="empty" @drop.prevent="drop">Drag any value here, or use the sliders above.</p>
    <p v-if="isOver" class="new-plot muted" @drop.prevent="drop">Drop here for a new plot</p>
  </PanelCard>
</template>

<style scoped>
.board {
  position: relative;
}
.problem {
  padding: 0 0.7rem;
}
</style>
