<script setup lang="ts">
/** Explains the term under a resting pointer. It reads the page's text, so no view has to mark its terms. */
import { useEventListener, useTimeoutFn } from '@vueuse/core'
import { shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import { termsIn, type Term } from './glossary'

const REST_MS = 450
const WIDTH_PX = 320
/** With less than this above the term, the tip goes below it. */
const ROOM_PX = 90

const shown = shallowRef<{ term: Term; box: DOMRect } | null>(null)
const tip = useTemplateRef('tip')

const isIn = ({ left, right, top, bottom }: DOMRect, { clientX: x, clientY: y }: PointerEvent): boolean =>
  x >= left && x <= right && y >= top && y <= bottom

function lookUp(pointer: PointerEvent): void {
  const element = document.elementFromPoint(pointer.clientX, pointer.clientY)
  // A text box or a chart has no text nodes, and an editor has tips of its own.
  if (!element || element.closest('[contenteditable]')) return
  const range = document.createRange()
  // A label may lie under its own invisible radio button.
  for (const node of (element.matches('label > input') ? element.parentElement : element)?.childNodes ?? []) {
    if (!(node instanceof Text)) continue
    for (const { term, from, to } of termsIn(node.data)) {
      range.setStart(node, from)
      range.setEnd(node, to)
      const box = range.getBoundingClientRect()
      if (isIn(box, pointer)) shown.value = { term, box }
    }
  }
}

const rest = useTimeoutFn(lookUp, REST_MS, { immediate: false })

function hide(): void {
  rest.stop()
  shown.value = null
}

useEventListener('pointermove', (event) => {
  if (shown.value && isIn(shown.value.box, event)) return
  hide()
  if (event.buttons === 0) rest.start(event)
})
useEventListener(['pointerdown', 'keydown', 'wheel', 'blur'], hide, { capture: true, passive: true })
useEventListener(document.documentElement, 'pointerleave', hide)
// As a popover it stands above an open dialog too.
watchPostEffect(() => tip.value?.showPopover())

function placed({ left, top, bottom }: DOMRect): Record<string, string> {
  return {
    maxWidth: `${WIDTH_PX}px`,
    left: `${Math.max(4, Math.min(left, innerWidth - WIDTH_PX - 4))}px`,
    ...(top < ROOM_PX ? { top: `${bottom + 6}px` } : { bottom: `${innerHeight - top + 6}px` }),
  }
}
</script>

<template>
  <p v-if="shown" ref="tip" popover="manual" role="tooltip" :style="placed(shown.box)">
    <b>{{ shown.term.spellings[0] }}</b> {{ shown.term.meaning }}
  </p>
</template>

<style scoped>
p {
  inset: auto;
  padding: 0.4rem 0.6rem;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  box-shadow: var(--shadow);
  color: var(--text);
  pointer-events: none;
}
b {
  margin-right: 0.3em;
}
</style>
