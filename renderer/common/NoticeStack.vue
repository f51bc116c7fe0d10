<script setup lang="ts">
import { X } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { useTemplateRef, watch } from 'vue'
import { useNotices } from './notices'
import { isRepeatedPress } from './presses'
import StatusMark from './StatusMark.vue'

const store = useNotices()
const stack = useTemplateRef('stack')

/** If the next act fails too, it brings its own error. */
function moveOn({ target }: Event): void {
  if (!stack.value?.contains(target as Node) && !isRepeatedPress()) store.dropErrors()
}
useEventListener(document, 'click', moveOn, { capture: true })
useEventListener(document, 'keydown', (event) => ['Enter', 'Escape'].includes(event.key) && moveOn(event), {
  capture: true,
})

// Shown again each time, which lifts it above any dialog that has opened since.
watch(
  () => store.notices,
  ({ length }) => {
    stack.value?.togglePopover(false)
    stack.value?.togglePopover(length > 0)
  },
)
</script>

<template>
  <div
    ref="stack"
    class="notices"
    popover="manual"
    :style="store.dockPx === null ? {} : { '--dock-height': `${store.dockPx}px` }"
  >
    <div v-for="{ id, level, text } in store.notices" :key="id" class="notice row" role="alert">
      <StatusMark class="grow" :level="level">{{ text }}</StatusMark>
      <button type="button" class="icon" aria-label="Dismiss" @click="store.dismiss(id)"><X /></button>
    </div>
  </div>
</template>

<style scoped>
.notices {
  inset: auto 1.2rem min(var(--dock-height, 3.2rem), 50vh) auto;
  width: 30rem;
  overflow: visible;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
}
.notice {
  margin-bottom: var(--gap);
  padding: 0.4rem 0.4rem 0.4rem 0.9rem;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}
</style>
