<script setup lang="ts">
/** Text that is changed in place. What is refused stays in the field, with the reason, until it is mended or let go. */
import { ref } from 'vue'
import { messageOf } from '@shared/input/errors'

const { value, save } = defineProps<{ label: string; value: string; save: (text: string) => unknown }>()
const emit = defineEmits<{ problem: [reason: string | null] }>()
/** Null until the operator types, so that the clock cannot overwrite what they write. */
const typed = ref<string | null>(null)
const isRefused = ref(false)

function settle(reason: string | null): void {
  if (reason === null) typed.value = null
  if (reason !== null || isRefused.value) emit('problem', reason)
  isRefused.value = reason !== null
}

async function commit(): Promise<void> {
  if (typed.value === null) return
  try {
    await save(typed.value)
    settle(null)
  } catch (error) {
    settle(messageOf(error))
  }
}
</script>

<template>
  <input
    :value="typed ?? value"
    :aria-label="label"
    :aria-invalid="isRefused"
    autocomplete="off"
    spellcheck="false"
    maxlength="1000"
    @input="typed = ($event.target as HTMLInputElement).value"
    @keydown.enter="commit"
    @keydown.esc="settle(null)"
    @blur="commit"
  />
</template>

<style scoped>
input {
  width: 100%;
  text-overflow: ellipsis;
}
input:not(:focus, :hover, [aria-invalid='true']) {
  border-color: transparent !important;
  background: none !important;
}
</style>
