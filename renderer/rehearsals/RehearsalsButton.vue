<script setup lang="ts">
import { Archive } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import RailButton from '../shell/RailButton.vue'
import { useRehearsals } from './store'

const RehearsalsDialog = defineAsyncComponent(() => import('./RehearsalsDialog.vue'))
const rehearsals = useRehearsals()
</script>

<template>
  <RailButton
    :icon="Archive"
    label="Rehearsals"
    aria-haspopup="dialog"
    @click="rehearsals.isListOpen = true"
  />
  <Teleport to="body">
    <RehearsalsDialog v-if="rehearsals.isListOpen" @close="rehearsals.isListOpen = false" />
  </Teleport>
</template>
