<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useCommanding } from './store'

const FormDialog = defineAsyncComponent(() => import('./forms/FormDialog.vue'))
const HazardDialog = defineAsyncComponent(() => import('./HazardDialog.vue'))
const commanding = useCommanding()
</script>

<template>
  <FormDialog v-if="commanding.form" :start="commanding.form" @close="commanding.form = null" />
  <HazardDialog v-if="commanding.confirmation" :confirmation="commanding.confirmation" />
</template>
