<script setup lang="ts">
/** A file that another program put in the folder passes no import dialog, so its list says how it was read. */
defineProps<{ account: readonly string[] }>()
</script>

<template>
  <details v-if="account.length > 0" class="small muted">
    <summary>How it was read</summary>
    <p v-for="(line, at) in account" :key="at">{{ line }}</p>
  </details>
</template>
