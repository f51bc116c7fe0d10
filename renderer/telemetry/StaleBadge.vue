<script setup lang="ts">
/** Says how old a panel's telemetry is, while it is stale. `of` is any parameter of that packet. */
import { computed } from 'vue'
import type { ParameterName } from '@shared/dictionary/telemetry'
import { formatDuration } from '@shared/time/utc'
import { connected } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useContact } from '../pass/contact'
import { useTelemetry } from './store'

const { of = 'PAC_MODE' } = defineProps<{ of?: ParameterName }>()
const telemetry = useTelemetry()
const contact = useContact()
const ageS = computed(() => telemetry.ageS(of))
</script>

<template>
  <StatusMark
    v-if="telemetry.isStale(of)"
    :level="contact.silence ? 'standby' : 'caution'"
    :title="contact.silence?.title"
    class="small muted truncate"
  >
    <span class="truncate">{{
      ageS === null ? (connected ? 'No data' : 'Stale') : `Stale ${formatDuration(ageS)}`
    }}</span>
  </StatusMark>
</template>
