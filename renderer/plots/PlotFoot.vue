<script setup lang="ts">
/** Under a stack's time axis: its time base, and the forecast with any reason to doubt it. */
import { TrendingUp } from '@lucide/vue'
import StatusMark from '../common/StatusMark.vue'
import type { Forecast } from './forecast'
import { useTimeBase } from './time-base'
import TimeBaseSwitch from './TimeBaseSwitch.vue'

defineProps<{ forecast: Forecast | null | undefined }>()
const timeBase = useTimeBase()
</script>

<template>
  <div class="foot small">
    <StatusMark v-if="forecast?.doubts.length" level="caution" class="doubts" role="status">
      <span>The forecast is in doubt. {{ forecast.doubts.join(' ') }}</span>
    </StatusMark>
    <div class="row">
      <TimeBaseSwitch />
      <span class="muted grow">time</span>
      <button
        type="button"
        class="small"
        :aria-pressed="timeBase.showsForecast"
        title="Continue the plots with what the ground expects, dashed"
        @click="timeBase.showsForecast = !timeBase.showsForecast"
      >
        <TrendingUp /> Forecast
      </button>
    </div>
  </div>
</template>

<style scoped>
.foot {
  --control-height: 24px;
  flex: none;
  padding: 2px 0.4rem 0.3rem;
}
.row {
  flex-wrap: wrap;
  row-gap: 0.2rem;
}
.row > .grow {
  flex-basis: auto;
}
.doubts {
  display: flex;
  overflow: auto;
  max-height: 4.4em;
  padding-bottom: 0.2rem;
}
</style>
