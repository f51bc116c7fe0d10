<script setup lang="ts">
import { RUN_LEVELS } from '@shared/procedure/results'
import StatusMark from '../common/StatusMark.vue'
import { useProcedures } from './store'

const procedures = useProcedures()
</script>

<template>
  <StatusMark
    v-if="procedures.underWay"
    :level="RUN_LEVELS[procedures.underWay.status]"
    :title="`${procedures.underWay.name} is ${procedures.underWay.status}`"
  />
</template>
