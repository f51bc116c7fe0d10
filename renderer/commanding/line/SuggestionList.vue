<script setup lang="ts">
/** Opens upward from the command line. The focus stays on the line, whose Enter, Tab and arrows are its own, unlike a combobox's. */
import { watchPostEffect } from 'vue'
import type { Suggestion } from '../../procedures/completion'

const props = defineProps<{ id: string; suggestions: readonly Suggestion[]; active: number }>()
defineEmits<{ choose: [suggestion: Suggestion] }>()

watchPostEffect(() =>
  document.getElementById(`${props.id}-${props.active}`)?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <div class="popup" @mousedown.prevent>
    <ul :id="id" role="listbox" aria-label="Completions" tabindex="-1">
      <li
        v-for="(suggestion, at) in suggestions"
        :id="`${id}-${at}`"
        :key="suggestion.label"
        role="option"
        :aria-selected="at === active"
        @click="$emit('choose', suggestion)"
      >
        <span class="mono">{{ suggestion.label }}</span>
        <span class="muted small truncate">{{ suggestion.detail }}</span>
      </li>
    </ul>
    <p class="muted small">
      <kbd>Tab</kbd> completes · <kbd>↑</kbd> <kbd>↓</kbd> choose · <kbd>Esc</kbd> closes
    </p>
  </div>
</template>

<style scoped>
.popup {
  position: absolute;
  bottom: calc(100% + 2px);
  left: 1rem;
  z-index: 5;
  max-width: 44rem;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  box-shadow: var(--shadow);
}
ul {
  overflow: auto;
  max-height: 13.5rem;
  padding: 0.2rem;
}
li {
  display: grid;
  grid-template-columns: minmax(11rem, max-content) minmax(0, 1fr);
  align-items: baseline;
  gap: 1rem;
  padding: 0.1rem 0.5rem;
}
p {
  padding: 0.25rem 0.7rem;
  border-top: 1px solid var(--line);
}
</style>
