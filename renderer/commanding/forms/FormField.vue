<script setup lang="ts">
/** A labelled field, with its help beside it, or in its place what is wrong. With `options` it is a list. */
import { useId } from 'vue'

defineProps<{
  label: string
  help: string
  error?: string | null | undefined
  unit?: string | undefined
  options?: readonly string[] | undefined
  placeholder?: string
}>()
const text = defineModel<string>({ required: true })
const id = useId()
</script>

<template>
  <div class="field">
    <label class="mono" :for="id">{{ label }}</label>
    <div class="row">
      <select
        v-if="options"
        :id="id"
        v-model="text"
        class="mono"
        :aria-invalid="Boolean(error)"
        :aria-describedby="`${id}-help`"
      >
        <option value="" disabled>Choose…</option>
        <option v-for="option in options" :key="option">{{ option }}</option>
      </select>
      <input
        v-else
        :id="id"
        v-model="text"
        class="mono"
        autocomplete="off"
        spellcheck="false"
        :placeholder="placeholder"
        :aria-invalid="Boolean(error)"
        :aria-describedby="`${id}-help`"
      />
      <span v-if="unit" class="muted">{{ unit }}</span>
    </div>
    <p :id="`${id}-help`" :class="error ? 'error' : 'muted small'" :role="error ? 'alert' : undefined">
      {{ error ?? help }}
    </p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: 6.5rem 14.5rem minmax(0, 1fr);
  align-items: center;
  gap: var(--gap);
  min-height: 2.4rem;
}
input,
select {
  flex: 1;
}
</style>
