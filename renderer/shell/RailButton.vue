<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; label: string; current?: boolean; compact?: boolean }>()
</script>

<template>
  <button
    type="button"
    class="quiet"
    :class="{ compact }"
    :aria-current="current ? 'page' : undefined"
    :title="label"
  >
    <component :is="icon" />
    <span :class="compact ? 'visually-hidden' : 'truncate label'">{{ label }}</span>
    <slot />
  </button>
</template>

<style scoped>
button {
  position: relative;
  flex: 0 1 auto;
  flex-direction: column;
  gap: 0.2rem;
  height: 3.6rem;
  min-height: 2.9rem;
  padding: 0;
  border-radius: var(--radius);
  color: var(--muted);
  font-size: 0.82rem;
}
.label {
  flex: none;
  max-width: 100%;
}
button.compact {
  height: 1.9rem;
  min-height: 0;
}
button:not(.compact) :deep(svg.lucide) {
  width: 1.4rem;
  height: 1.4rem;
}
button[aria-current] {
  background: var(--accent-soft);
  color: var(--text);
}
</style>
