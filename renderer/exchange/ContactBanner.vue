<script setup lang="ts">
/** Says when the other system is not sending, which no lamp can tell from a lost lock. */
import { useTopic } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'

const contact = useTopic('udpContact')
</script>

<template>
  <p v-if="contact && contact.state !== 'live'" role="status">
    <StatusMark v-if="contact.state === 'waiting'" level="standby">
      <span>
        Waiting for telemetry on UDP {{ contact.address }}. Start the other system, such as
        <code>boresight serve --udp</code>.
      </span>
    </StatusMark>
    <StatusMark v-else level="serious">
      Telemetry has stopped on UDP {{ contact.address }}: the other system is paused or gone. The console will
      follow it again when it returns.
    </StatusMark>
  </p>
</template>

<style scoped>
p {
  padding: 0.35rem 1rem;
  border-bottom: 1px solid var(--line-strong);
  background: var(--raised);
}
</style>
