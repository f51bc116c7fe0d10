<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue'
import { useClock } from '../shell/clock'
import { useContact } from './contact'

const PassPlanDialog = defineAsyncComponent(() => import('./PassPlanDialog.vue'))

const clock = useClock()
const contact = useContact()
const isOpen = ref(false)
</script>

<template>
  <button v-if="contact.view" type="button" :disabled="!clock.canCommand" @click="isOpen = true">
    Plan a pass…
  </button>
  <Teleport v-if="isOpen" to="body"><PassPlanDialog @close="isOpen = false" /></Teleport>
</template>
