<script setup lang="ts">
import { RUN_LEVELS } from '@shared/procedure/results'
import StatusMark from '../common/StatusMark.vue'
import { useProcedures } from './store'

const procedures = useProcedures()
</script>

<template>
  <StatusMark
    v-if="procedures.run && procedures.isBusy"
    :level="RUN_LEVELS[procedures.run.status]"
    :title="`${procedures.run.name} is ${procedures.run.status}`"
  />
</template>
