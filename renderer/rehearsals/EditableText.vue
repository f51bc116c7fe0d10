<script setup lang="ts">
/** A line of the operator's own text. Enter or leaving the field saves a change, and Escape drops it. */
import { Pencil } from '@lucide/vue'
import { nextTick, ref, useTemplateRef } from 'vue'

const { text, save } = defineProps<{
  text: string
  label: string
  maxLength: number
  save: (text: string) => Promise<unknown>
  disabled?: boolean
}>()
const typed = ref<string | null>(null)
const field = useTemplateRef('field')
const pencil = useTemplateRef('pencil')

async function edit(): Promise<void> {
  typed.value = text
  await nextTick()
  field.value?.select()
}

async function finish(wanted: string | null): Promise<void> {
  const changed = wanted?.trim()
  if (changed && changed !== text) await save(changed)
  const hadFocus = document.activeElement === field.value
  typed.value = null
  await nextTick()
  if (hadFocus) pencil.value?.focus()
}
</script>

<template>
  <span class="editable">
    <input
      v-if="typed !== null"
      ref="field"
      v-model="typed"
      class="grow"
      :aria-label="label"
      :maxlength="maxLength"
      @keydown.enter.prevent="finish(typed)"
      @keydown.esc.prevent="finish(null)"
      @blur="finish(typed)"
    />
    <template v-else>
      <span class="text">{{ text }}</span>
      <button
        v-if="!disabled"
        ref="pencil"
        type="button"
        class="icon muted"
        :aria-label="label"
        :title="label"
        @click="edit"
      >
        <Pencil />
      </button>
    </template>
  </span>
</template>

<style scoped>
.editable {
  display: flex;
  align-items: center;
  gap: 0.2rem;
}
.text {
  min-width: 0;
  overflow-wrap: anywhere;
}
svg.lucide {
  width: 0.9rem;
  height: 0.9rem;
}
</style>
