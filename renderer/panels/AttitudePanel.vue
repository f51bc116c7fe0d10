<script setup lang="ts">
/** The attitude's mode and readings, and the way to the forms that change it. */
import { useCommanding } from '../commanding/store'
import PanelCard from '../common/PanelCard.vue'
import { useClock } from '../shell/clock'
import ParameterValue from '../telemetry/ParameterValue.vue'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { useTelemetry } from '../telemetry/store'
import ExpectedTile from './ExpectedTile.vue'
import ExpectedValue from './ExpectedValue.vue'

const clock = useClock()
const { read } = useTelemetry()
const { openForm } = useCommanding()
</script>

<template>
  <PanelCard title="Attitude control" class="attitude">
    <template #actions
      ><StaleBadge /><ParameterValue name="GNC_MODE" hide-age /><ExpectedValue name="GNC_MODE"
    /></template>
    <fieldset class="row" aria-label="Attitude forms" :disabled="!clock.canCommand">
      <button
        type="button"
        @click="openForm({ name: 'GNC_DOWNLINK', args: { sun_axis: read('GNC_SUN_AXIS') ?? 'MINUS_Y' } })"
      >
        Point…
      </button>
      <button type="button" @click="openForm({ name: 'GNC_MOMENTUM' })">Trim…</button>
      <button type="button" @click="openForm({ name: 'GNC_ROTATE_Z' })">Turn…</button>
      <button type="button" @click="openForm({ name: 'GNC_HOLD' })">Hold…</button>
    </fieldset>
    <div class="readings">
      <ExpectedTile label="Sun az" name="GNC_SUN_AZ" />
      <ExpectedTile label="Sun el" name="GNC_SUN_EL" />
      <ExpectedTile label="Momentum" name="GNC_MOMENTUM_TOTAL" />
      <ExpectedTile label="Sun axis" name="GNC_SUN_AXIS" />
      <ExpectedTile label="Slewing" name="GNC_SLEWING" />
      <ExpectedTile label="Keep-in check" name="GNC_SKI_ENABLED" />
    </div>
  </PanelCard>
</template>

<style scoped>
.attitude {
  flex: 1 0 auto;
}
.attitude :deep(.body) {
  padding-bottom: var(--row-gap);
}
fieldset {
  gap: 0.3rem;
}
button {
  flex: 1;
  padding: 0;
}
.readings {
  display: grid;
  grid-template-columns: auto auto auto;
  align-items: start;
  gap: 0.4rem 0.9rem;
}
/* A short column has room for one row. The Attitude panel has the rest. */
@container (max-height: 47rem) {
  .readings > :nth-child(n + 4) {
    display: none;
  }
  .readings :deep(.reading) {
    font-size: 0.9rem;
    line-height: 1;
  }
}
</style>
