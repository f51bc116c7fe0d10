<script setup lang="ts">
/** What a panel says in a scenario without tracks. It says nothing until that is known. */
import { useContact } from './contact'

const contact = useContact()
</script>

<template>
  <div class="empty">
    <div v-if="contact.view === null" class="stack"><slot /></div>
    <p v-else-if="contact.view">No dish has a pass to show.</p>
  </div>
</template>

<style scoped>
.stack {
  align-items: center;
  max-width: 30rem;
}
</style>
