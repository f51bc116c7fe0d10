<script setup lang="ts">
/** Shows how far the core has come with a long call. */
import { useTemplateRef, watch } from 'vue'
import { useTopic } from '../api/connection'

const work = useTopic('longWork')
const stack = useTemplateRef('stack')

// A popover stands above a dialog, from which the work may have been asked for.
watch(
  () => Boolean(work.value?.length),
  (isShown) => stack.value?.togglePopover(isShown),
)
</script>

<template>
  <div ref="stack" class="work" popover="manual">
    <label v-for="{ id, title, share } in work" :key="id">{{ title }}… <progress :value="share" /></label>
  </div>
</template>

<style scoped>
.work {
  inset: 5rem 0 auto;
  width: 22rem;
  margin: 0 auto;
  padding: 0.6rem 0.9rem;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  box-shadow: var(--shadow);
  color: inherit;
  pointer-events: none;
}
label {
  display: block;
}
</style>
