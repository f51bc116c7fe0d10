<script setup lang="ts">
import type { Command } from '@shared/dictionary/commands'
import { packetParts } from './packet-parts'

defineProps<{ command: Command; hex: string }>()
</script>

<template>
  <dl aria-label="Packet bytes">
    <div v-for="{ label, bytes } in packetParts(command, hex)" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd class="mono">{{ bytes }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 0.2rem 1.1rem;
  padding: 0.3rem 0.7rem 0.4rem;
  border: 1px solid var(--line);
  border-radius: 4px;
  background: var(--page);
}
</style>
