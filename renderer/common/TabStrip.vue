<script setup lang="ts" generic="Tab extends { id: string; title: string }">
/** The tabs alone: the caller shows what the chosen one stands for. */
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui'

defineProps<{ label: string; tabs: readonly Tab[] }>()
const chosen = defineModel<string>({ required: true })
</script>

<template>
  <TabsRoot v-model="chosen" class="tab-strip">
    <TabsList class="tabs" :aria-label="label">
      <TabsTrigger v-for="tab in tabs" :key="tab.id" :value="tab.id">
        {{ tab.title }}
        <slot name="badge" :tab="tab" />
      </TabsTrigger>
    </TabsList>
  </TabsRoot>
</template>

<style scoped>
.tab-strip {
  display: flex;
  align-self: stretch;
}
.tabs {
  display: flex;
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
