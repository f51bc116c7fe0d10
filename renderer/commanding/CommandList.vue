<script setup lang="ts">
defineProps<{ lines: readonly string[] }>()
</script>

<template>
  <ol class="mono" aria-label="Commands to send">
    <li v-for="(line, at) in lines" :key="at">{{ line }}</li>
  </ol>
</template>

<style scoped>
ol {
  padding: 0.45rem 0.7rem;
  border: 1px solid var(--line);
  border-radius: 4px;
  background: var(--page);
  list-style: none;
  overflow-wrap: anywhere;
}
</style>
