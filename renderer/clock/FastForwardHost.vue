<script setup lang="ts">
import FastForwardDialog from './FastForwardDialog.vue'
import { useClockRun } from './store'

const run = useClockRun()
</script>

<template>
  <FastForwardDialog v-if="run.isChoosing" @close="run.isChoosing = false" />
</template>
