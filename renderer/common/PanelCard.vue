<script setup lang="ts">
/** A titled region. `flush` leaves its body unpadded, for a table or a drawing. */
import { computed, inject } from 'vue'
import { PANEL } from './panel'
import PanelActions from './PanelActions.vue'

const { title } = defineProps<{ title: string; flush?: boolean }>()
const panel = inject(PANEL, null)
/** A card that is the whole of a panel leaves its frame and its header to that. */
const isFramed = computed(() => panel?.framedTitle.value === title)
</script>

<template>
  <section class="panel" :class="{ framed: isFramed }" :aria-label="isFramed ? undefined : title">
    <PanelActions v-if="isFramed"><slot name="actions" /></PanelActions>
    <header v-else class="row">
      <slot name="title">
        <h2>{{ title }}</h2>
      </slot>
      <span class="grow" />
      <slot name="actions" />
    </header>
    <div class="body stack" :class="{ flush }"><slot /></div>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
}
.panel.framed {
  border: 0;
}
header {
  --control-height: 1.75rem;
  flex: none;
  min-height: 2.2rem;
  padding: 0 0.7rem;
}
h2 {
  color: var(--muted);
  font-size: 0.82rem;
  font-weight: 600;
  letter-spacing: 0.06em;
  text-transform: uppercase;
  white-space: nowrap;
}
.body {
  flex: 1 1 auto;
  padding: 0 0.7rem 0.6rem;
}
.body.flush {
  padding: 0;
}
</style>
