<script setup lang="ts">
/** Puts a panel's own controls in its header, wherever that is. */
import { inject } from 'vue'
import { PANEL } from './panel'

const actions = inject(PANEL, null)?.actions
</script>

<template>
  <Teleport v-if="actions" :to="actions"><slot /></Teleport>
</template>
