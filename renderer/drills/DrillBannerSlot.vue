<script setup lang="ts">
/** Loads the banner only when there is a drill. The Drills screen shows all of it already. */
import { defineAsyncComponent } from 'vue'
import { useShell } from '../shell/store'
import { useDrills } from './store'

const DrillBanner = defineAsyncComponent(() => import('./DrillBanner.vue'))
const drills = useDrills()
const shell = useShell()
</script>

<template>
  <DrillBanner
    v-if="drills.drill && !shell.isOnView('drills') && !drills.isDebriefPutAway"
    :drill="drills.drill"
  />
</template>
