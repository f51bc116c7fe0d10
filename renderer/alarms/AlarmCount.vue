<script setup lang="ts">
import StatusMark from '../common/StatusMark.vue'
import { useAlarms } from './store'

const alarms = useAlarms()
</script>

<template>
  <StatusMark v-if="alarms.unacknowledged[0]" :level="alarms.unacknowledged[0].level">{{
    alarms.unacknowledged.length
  }}</StatusMark>
</template>
