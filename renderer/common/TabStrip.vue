<script setup lang="ts" generic="Tab extends { id: string; title: string }">
/** The tabs alone: the caller shows what the chosen one stands for. */
defineProps<{ label: string; tabs: readonly Tab[] }>()
const chosen = defineModel<string>({ required: true })

function move({ currentTarget }: KeyboardEvent, side: 'previousElementSibling' | 'nextElementSibling'): void {
  const neighbour = (currentTarget as HTMLElement)[side]
  if (!(neighbour instanceof HTMLElement)) return
  neighbour.focus()
  neighbour.click()
}
</script>

<template>
  <div class="tabs" role="tablist" :aria-label="label">
    <button
      v-for="tab in tabs"
      :key="tab.id"
      type="button"
      role="tab"
      :aria-selected="tab.id === chosen"
      :tabindex="tab.id === chosen ? 0 : -1"
      @click="chosen = tab.id"
      @keydown.left="move($event, 'previousElementSibling')"
      @keydown.right="move($event, 'nextElementSibling')"
    >
      {{ tab.title }}
      <slot name="badge" :tab="tab" />
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  align-self: stretch;
  gap: 1.1rem;
}
button {
  height: auto;
  min-height: 2.1rem;
  padding: 0;
  border: 0;
  border-radius: 0;
  background: none !important;
  color: var(--muted);
  font-size: 0.82rem;
  font-weight: 600;
  letter-spacing: 0.06em;
  text-transform: uppercase;
}
button:hover,
button[aria-selected='true'] {
  color: var(--text);
}
button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
}
</style>
