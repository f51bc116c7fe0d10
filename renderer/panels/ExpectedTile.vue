<script setup lang="ts">
/** A reading under its label, and its forecast. */
import type { ForecastParameter } from '@shared/records/forecast'
import ParameterValue from '../telemetry/ParameterValue.vue'
import ReadingTile from '../telemetry/ReadingTile.vue'
import ExpectedValue from './ExpectedValue.vue'

defineProps<{ label: string; name: ForecastParameter }>()
</script>

<template>
  <ReadingTile :label="label"
    ><span class="pair"
      ><ParameterValue :name="name" hide-age /><ExpectedValue class="small" :name="name" /></span
  ></ReadingTile>
</template>

<style scoped>
.pair {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 0.3rem;
}
</style>
