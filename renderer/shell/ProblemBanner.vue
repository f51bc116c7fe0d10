<script setup lang="ts">
import { connected, viewFault } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from './clock'

const clock = useClock()
</script>

<template>
  <p v-if="!connected" class="problem" role="alert">
    <StatusMark level="critical">
      The connection to Boresight is lost, and every value is stale. Reconnecting… If it was restarted, open
      the new address that it printed.
    </StatusMark>
  </p>
  <p v-else-if="clock.problem" class="problem" role="alert">
    <StatusMark level="serious">The clock has stopped: {{ clock.problem }}</StatusMark>
  </p>
  <p v-else-if="viewFault" class="problem" role="alert">
    <StatusMark level="serious">Part of this screen is out of date, because {{ viewFault }}</StatusMark>
  </p>
</template>

<style scoped>
.problem {
  padding: 0.45rem 1rem;
  border-bottom: 1px solid var(--serious);
  background: var(--raised);
}
</style>
