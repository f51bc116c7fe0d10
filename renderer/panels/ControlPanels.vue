<script setup lang="ts">
import { useClock } from '../shell/clock'
import AttitudePanel from './AttitudePanel.vue'
import ForecastStrip from './ForecastStrip.vue'
import InhibitPanel from './InhibitPanel.vue'
import RfPanel from './RfPanel.vue'
import SteeringPanel from './SteeringPanel.vue'

const clock = useClock()
</script>

<template>
  <!-- A draft made for one history means nothing in another. -->
  <div :key="clock.historyId" class="panels stack">
    <ForecastStrip />
    <SteeringPanel />
    <InhibitPanel />
    <RfPanel />
    <AttitudePanel />
  </div>
</template>

<style scoped>
.panels {
  --control-height: 1.8rem;
  --row-gap: 0.3rem;
  gap: 6px;
  overflow: auto;
  container-type: size;
}
.panels :deep(.panel > header) {
  --control-height: 1.55rem;
  min-height: 2.05rem;
}
/* On a small screen, all four must still show. */
@container (max-height: 44rem) {
  .panels > * {
    --control-height: 1.65rem;
    --row-gap: 0.2rem;
  }
  .panels :deep(.panel > header) {
    min-height: 1.9rem;
  }
}
/* With a banner or a doubt as well, what each says has one line until it has the focus. */
@container (max-height: 38.8rem) {
  .panels > * {
    --says-height: 1.2rem;
    --says-display: flex;
    --says-wrap: nowrap;
  }
}
@container (max-height: 41.5rem) {
  .panels > :first-child:not(.control):has([data-level]) ~ * {
    --says-height: 1.2rem;
    --says-display: flex;
    --says-wrap: nowrap;
  }
}
@media (min-height: 880px) {
  .panels {
    --control-height: 2rem;
    --row-gap: 0.4rem;
    gap: var(--gap);
  }
}
</style>
