<script setup lang="ts" generic="Value extends string | number">
/** One of a few choices, as radio buttons, so that the arrow keys work. Choosing sends no command. */
import { useId } from 'vue'

defineProps<{ label: string; options: readonly Value[]; names?: Partial<Record<Value, string>> }>()
const chosen = defineModel<Value>({ required: true })
const group = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option">
      <input v-model="chosen" type="radio" :name="group" :value="option" />
      {{ names?.[option] ?? option }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  height: var(--control-height);
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--page);
}
.segments:has(:disabled) {
  opacity: 0.45;
}
label {
  position: relative;
  display: grid;
  flex: 1 1 auto;
  place-content: center;
  padding: 0 0.6rem;
  border-radius: 3px;
  color: var(--muted);
  white-space: nowrap;
}
label:has(:checked) {
  background: var(--accent-soft);
  color: var(--text);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0 !important;
  cursor: pointer;
}
input:disabled {
  cursor: not-allowed;
}
</style>
