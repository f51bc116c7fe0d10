<script setup lang="ts">
/** The Operate screen's plots: what a steering command changes. */
import { ref, watch } from 'vue'
import type { ParameterName } from '@shared/dictionary/telemetry'
import { usePanelSettings } from '../common/panel'
import PanelCard from '../common/PanelCard.vue'
import FollowButton from './FollowButton.vue'
import PlotStack from './PlotStack.vue'
import SpanPicker from './SpanPicker.vue'
import { LAST_TEN_MINUTES, SPANS_S, type TimeWindow } from './time-window'

const PLOTS: ParameterName[][] = [
  ['DSN_RX_POWER'],
  ['GNC_EARTH_AZ', 'PAC_INDEX'],
  ['GNC_SUN_AZ_OFFSET', 'GNC_SUN_EL'],
]
const CAPTIONS = {
  DSN_RX_POWER: 'Received power',
  GNC_EARTH_AZ: 'Earth azimuth',
  PAC_INDEX: 'Index',
  GNC_SUN_AZ_OFFSET: 'Sun offset az',
  GNC_SUN_EL: 'el',
}
const settings = usePanelSettings((kept) => {
  const spanS = (kept as Partial<TimeWindow> | undefined)?.spanS
  return { spanS: Object.values(SPANS_S).find((offered) => offered === spanS) ?? LAST_TEN_MINUTES.spanS }
})
const window = ref({ ...LAST_TEN_MINUTES, ...settings.value })
watch(settings, ({ spanS }) => (window.value = { ...window.value, spanS }))
</script>

<template>
  <PanelCard title="Live plots" class="grow" flush>
    <template #actions>
      <SpanPicker
        v-model="window"
        :spans="['1m', '10m', '1h', '1d']"
        @update:model-value="settings = { spanS: $event.spanS }"
      />
      <FollowButton v-model="window" />
    </template>
    <PlotStack v-model:window="window" :plots="PLOTS" :captions="CAPTIONS" />
  </PanelCard>
</template>
