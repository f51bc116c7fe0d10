<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import { useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import { useScenarioPicker } from './store'

const ScenarioPicker = defineAsyncComponent(() => import('./ScenarioPicker.vue'))
const rehearsal = useTopic('rehearsal')
const clock = useClock()
const picker = useScenarioPicker()
</script>

<template>
  <button
    v-if="rehearsal?.connected === false"
    type="button"
    class="scenario"
    aria-haspopup="dialog"
    :aria-label="`Scenario: ${clock.scenario?.name}`"
    :title="`${clock.scenario?.name}, on the ${clock.scenario?.link} link. Start a new rehearsal.`"
    @click="picker.show()"
  >
    <span class="truncate">{{ clock.scenario?.name }}</span> <ChevronDown />
  </button>
  <Teleport to="body">
    <ScenarioPicker v-if="picker.request" :request="picker.request" @close="picker.request = null" />
  </Teleport>
</template>

<style scoped>
.scenario {
  flex: 0 1 auto;
  gap: 0.2rem;
  min-width: 5rem;
  max-width: 12rem;
  padding: 0 0.3rem 0 0.6rem;
}
</style>
