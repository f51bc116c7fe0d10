<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useDerivedDialog } from './derived-dialog'

const DerivedDialog = defineAsyncComponent(() => import('./DerivedDialog.vue'))
const dialog = useDerivedDialog()
</script>

<template>
  <DerivedDialog v-if="dialog.wanted" :first="dialog.wanted.name" @close="dialog.wanted = null" />
</template>
