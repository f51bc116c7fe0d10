<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useClockRun } from './store'

const FastForwardDialog = defineAsyncComponent(() => import('./FastForwardDialog.vue'))

const run = useClockRun()
</script>

<template>
  <FastForwardDialog v-if="run.isChoosing" @close="run.isChoosing = false" />
</template>
