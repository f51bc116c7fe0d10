<script setup lang="ts">
/** The plan is followed only while its banner is up. */
import { usePlanning } from './mode'
import PlanningBanner from './PlanningBanner.vue'

const planning = usePlanning()
</script>

<template>
  <PlanningBanner v-if="planning.isOn" />
</template>
