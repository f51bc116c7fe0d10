<script setup lang="ts">
/** Where the run stands, innermost file first, with each file's `$names`. */
import type { StackEntry } from '@shared/api/procedures'

defineProps<{ stack: StackEntry[] }>()
</script>

<template>
  <ol v-if="stack.length > 0" class="grow" tabindex="0" aria-label="Call stack">
    <li v-for="({ name, line, values }, depth) in stack" :key="depth">
      <p class="row">
        <span v-if="depth > 0" class="muted small lead">called from</span>
        <b class="truncate">{{ name }}</b>
        <span class="muted small lead">line {{ line }}</span>
      </p>
      <dl class="mono small">
        <template v-for="(value, variable) in values" :key="variable">
          <dt class="truncate">${{ variable }}</dt>
          <dd class="truncate" :title="value">{{ value }}</dd>
        </template>
      </dl>
    </li>
  </ol>
  <p v-else class="empty">While a run goes on, or where it failed, its calls and values show here.</p>
</template>

<style scoped>
ol {
  overflow: hidden auto;
  padding: 0;
  list-style: none;
}
.lead {
  flex: none;
}
dl {
  display: grid;
  grid-template-columns: minmax(0, max-content) minmax(0, 1fr);
  gap: 0 1rem;
  margin: 0.1rem 0 0.5rem 0.8rem;
}
dt {
  color: var(--trace-5);
}
dd {
  margin: 0;
}
</style>
