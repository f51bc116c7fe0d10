<script setup lang="ts">
import { useTelemetry } from '../telemetry/store'
import LinkBudget from './LinkBudget.vue'
import OffPointing from './OffPointing.vue'

const telemetry = useTelemetry()
</script>

<template>
  <div
    v-if="telemetry.picture?.earth && telemetry.calibration"
    class="link grow"
    tabindex="0"
    :class="{ stale: telemetry.isStale('PAC_WORD') }"
  >
    <LinkBudget :picture="telemetry.picture" :calibration="telemetry.calibration" />
    <OffPointing :picture="telemetry.picture" :calibration="telemetry.calibration" />
  </div>
  <p v-else-if="telemetry.picture && !telemetry.picture.earth" class="empty">
    G&C has lost its ephemeris, so Earth's direction is not known. Steer with a bypass, and watch the signal.
  </p>
  <p v-else class="empty">The link budget needs housekeeping, and none has come.</p>
</template>

<style scoped>
.link {
  display: grid;
  grid-template: auto minmax(15rem, 1fr) / minmax(0, 1fr);
  overflow: auto;
}
.stale :deep(.predicted) {
  color: var(--muted);
  font-style: italic;
}
.stale :deep(canvas) {
  opacity: 0.5;
}
</style>
