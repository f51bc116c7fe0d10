<script setup lang="ts">
/** Moves an item of a list by one place. At the list's end it is not disabled outright, so that it keeps the focus. */
import { ChevronDown, ChevronUp } from '@lucide/vue'

defineProps<{ item: string; way: 'up' | 'down'; isAtEnd: boolean }>()
const emit = defineEmits<{ move: [] }>()
</script>

<template>
  <button
    type="button"
    class="icon"
    :aria-label="`Move ${item} ${way}`"
    :title="`Move ${way}`"
    :aria-disabled="isAtEnd"
    @click="isAtEnd || emit('move')"
  >
    <component :is="way === 'up' ? ChevronUp : ChevronDown" />
  </button>
</template>
