<script setup lang="ts">
/** The Operate screen's plots: what a steering command changes. */
import { ref } from 'vue'
import type { ParameterName } from '@shared/dictionary/telemetry'
import PanelCard from '../common/PanelCard.vue'
import FollowButton from './FollowButton.vue'
import PlotStack from './PlotStack.vue'
import SpanPicker from './SpanPicker.vue'
import { LAST_TEN_MINUTES } from './time-window'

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
const window = ref(LAST_TEN_MINUTES)
</script>

<template>
  <PanelCard title="Live plots" class="grow" flush>
    <template #actions>
      <SpanPicker v-model="window" :spans="['1m', '10m', '1h', '1d']" />
      <FollowButton v-model="window" />
    </template>
    <PlotStack v-model:window="window" :plots="PLOTS" :captions="CAPTIONS" />
  </PanelCard>
</template>
