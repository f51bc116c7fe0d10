<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useLimits } from './limits'

const LimitDialog = defineAsyncComponent(() => import('./LimitDialog.vue'))
const limits = useLimits()
</script>

<template>
  <LimitDialog
    v-if="limits.editing"
    :key="limits.editing"
    :name="limits.editing"
    @close="limits.editing = null"
  />
</template>
