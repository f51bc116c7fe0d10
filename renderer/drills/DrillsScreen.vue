<script setup lang="ts">
import DebriefView from './DebriefView.vue'
import DrillLibrary from './DrillLibrary.vue'
import RunningDrill from './RunningDrill.vue'
import { useDrills } from './store'

const drills = useDrills()
</script>

<template>
  <RunningDrill v-if="drills.drill && drills.isRunning" :drill="drills.drill" />
  <DebriefView v-else-if="drills.drill && !drills.isDebriefPutAway" :drill="drills.drill" />
  <DrillLibrary v-else />
</template>
