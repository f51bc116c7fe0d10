<script setup lang="ts">
import { useTelemetry } from '../../telemetry/store'

const telemetry = useTelemetry()
</script>

<template>
  <span v-if="telemetry.read('CDH_TAGS')" class="figures">{{ telemetry.read('CDH_TAGS') }}</span>
</template>
