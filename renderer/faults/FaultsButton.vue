<script setup lang="ts">
import { Zap } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import RailButton from '../shell/RailButton.vue'
import { useFaultPanel } from './store'

const FaultDialog = defineAsyncComponent(() => import('./FaultDialog.vue'))
const clock = useClock()
const panel = useFaultPanel()
</script>

<template>
  <RailButton
    v-if="clock.instructing"
    :icon="Zap"
    label="Faults"
    aria-haspopup="dialog"
    @click="panel.show()"
  >
    <StatusMark v-if="panel.active.length > 0" level="caution" class="count">{{
      panel.active.length
    }}</StatusMark>
  </RailButton>
  <Teleport to="body"><FaultDialog v-if="panel.isOpen" @close="panel.isOpen = false" /></Teleport>
</template>

<style scoped>
.count {
  position: absolute;
  top: 0.25rem;
  right: 0.3rem;
}
</style>
