<script setup lang="ts">
/** A field for each PARAM of the open procedure. */
import { useSetup } from './setup'

const setup = useSetup()
</script>

<template>
  <div v-if="setup.params.length > 0" class="params small" role="group" aria-label="Parameters">
    <label v-for="({ name, initial, description, value }, at) in setup.params" :key="at" class="row">
      <code>{{ name }}</code>
      <input
        class="mono"
        spellcheck="false"
        :value="value"
        :placeholder="initial ?? 'required'"
        :required="initial === null"
        :title="description"
        @input="setup.give(name, ($event.target as HTMLInputElement).value)"
      />
    </label>
  </div>
</template>

<style scoped>
.params {
  --control-height: 1.7rem;
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 0.3rem 1.1rem;
  max-height: 6.5rem;
  padding: 0.3rem 0.7rem;
  overflow: auto;
  border-bottom: 1px solid var(--line);
}
code {
  color: var(--trace-5);
  font-weight: 600;
}
input {
  width: 8.5rem;
}
</style>
