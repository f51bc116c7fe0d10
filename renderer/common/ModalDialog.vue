<script setup lang="ts">
/** Open for as long as it is mounted. Escape and the cross ask for `close`. */
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'

const { widthRem = 34 } = defineProps<{ title: string; widthRem?: number }>()
const emit = defineEmits<{ close: [] }>()
const dialog = useTemplateRef('dialog')

onMounted(() => dialog.value?.showModal())
// Closing it first gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    :aria-label="title"
    :style="{ width: `${widthRem}rem` }"
    @cancel.self.prevent="emit('close')"
  >
    <h2>{{ title }}</h2>
    <div class="body stack"><slot /></div>
    <footer v-if="$slots.actions" class="row"><slot name="actions" /></footer>
    <button type="button" class="icon dismiss" aria-label="Close" @click="emit('close')"><X /></button>
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 2rem);
  max-height: calc(100vh - 2rem);
  padding: 0;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--panel);
  box-shadow: var(--shadow);
  color: inherit;
}
dialog[open] {
  display: flex;
  flex-direction: column;
}
dialog::backdrop {
  background: #060b10a6;
}
h2 {
  padding: 0.9rem 3.2rem 0.6rem 1.2rem;
  font-size: 1.15rem;
  font-weight: 600;
}
.body {
  overflow: auto;
  padding: 0.2rem 1.2rem 1.1rem;
}
footer {
  justify-content: end;
  padding: 0.7rem 1.2rem;
  border-top: 1px solid var(--line);
}
.dismiss {
  position: absolute;
  top: 0.7rem;
  right: 0.7rem;
}
</style>
