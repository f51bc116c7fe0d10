<script setup lang="ts">
/** A status as a shape and a colour together. Words in the slot follow it. */
import { computed } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'
import { connected } from '../api/connection'

const props = defineProps<{ level: StatusLevel }>()
/** Without the core, a view keeps what it last had, and nothing would take a green back. */
const shown = computed(() => (props.level === 'normal' && !connected.value ? 'off' : props.level))
</script>

<template>
  <span class="status" :data-level="shown">
    <svg viewBox="0 0 12 12" role="img" :aria-label="shown" :style="{ fill: `var(--${shown})` }">
      <path v-if="shown === 'critical'" d="M0 1h12L6 12Z" />
      <path v-else-if="shown === 'serious'" d="m6 0 6 6-6 6-6-6Z" />
      <path v-else-if="shown === 'caution'" d="M1.5 1.5h9v9h-9Z" />
      <circle v-else-if="shown === 'standby'" class="ring" cx="6" cy="6" r="4" />
      <circle v-else cx="6" cy="6" :r="shown === 'normal' ? 5 : 2.5" />
    </svg>
    <slot />
  </span>
</template>

<style scoped>
.status {
  display: inline-flex;
  align-items: baseline;
  gap: 0.4em;
}
svg {
  flex: none;
  width: 0.8em;
  height: 0.8em;
}
.ring {
  fill: none;
  stroke: var(--standby);
  stroke-width: 2;
}
</style>
