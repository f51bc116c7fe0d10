<script setup lang="ts">
import { computed } from 'vue'
import { isPending } from '@shared/records/command'
import { useTopic } from '../../api/connection'
import { useTelemetry } from '../../telemetry/store'

const telemetry = useTelemetry()
const commands = useTopic('commands')
const coming = computed(
  () => commands.value?.filter((one) => isPending(one) && one.command.name === 'CDH_TIME_TAG').length,
)
</script>

<template>
  <span v-if="telemetry.read('CDH_TAGS')" class="figures">{{ telemetry.read('CDH_TAGS') }}</span>
  <span v-if="coming" class="figures coming" title="On their way">+{{ coming }}</span>
</template>

<style scoped>
.coming {
  color: var(--ghost);
}
</style>
