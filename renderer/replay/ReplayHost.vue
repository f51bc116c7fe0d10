<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useReplay } from './store'

const ReplayBar = defineAsyncComponent(() => import('./ReplayBar.vue'))
const RewindDialog = defineAsyncComponent(() => import('./RewindDialog.vue'))
const replay = useReplay()
</script>

<template>
  <ReplayBar v-if="replay.view" :view="replay.view" />
  <RewindDialog v-if="replay.rewindS !== null" :time-s="replay.rewindS" @close="replay.rewindS = null" />
</template>
