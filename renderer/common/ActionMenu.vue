<script setup lang="ts">
/** Open for as long as it is mounted. */
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui'
import { nextTick } from 'vue'
import type { MenuItem, OpenMenu } from './menu'
import MenuItems from './MenuItems.vue'

const { menu } = defineProps<{ menu: OpenMenu }>()
const emit = defineEmits<{ close: [] }>()
// Taken once, so that the menu stays under the pointer while its panel is resized.
const box = menu.at ? new DOMRect(menu.at.x, menu.at.y) : menu.anchor.getBoundingClientRect()
const reference = { getBoundingClientRect: () => box }

async function close(then?: () => unknown): Promise<void> {
  const { anchor } = menu
  emit('close')
  await nextTick()
  if (document.activeElement === document.body) anchor.focus()
  await then?.()
}

const choose = ({ run, staysOpen }: MenuItem): unknown => (staysOpen ? run?.() : close(run))

/** Its own button closes it by itself. */
function spareAnchor(event: Event): void {
  if (!menu.at && menu.anchor.contains(event.target as Node)) event.preventDefault()
}
</script>

<template>
  <DropdownMenuRoot open :modal="false" @update:open="close()">
    <DropdownMenuTrigger as="span" hidden>{{ menu.label }}</DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="action-menu"
        :align="menu.at ? 'start' : 'end'"
        loop
        :side="menu.side"
        :side-offset="4"
        :collision-padding="8"
        :reference="reference"
        @interact-outside="spareAnchor"
        @close-auto-focus.prevent
      >
        <MenuItems :items="menu.items" @choose="choose" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.action-menu {
  z-index: 1000;
  overflow: auto;
  min-width: 13rem;
  max-height: var(--reka-popper-available-height);
  padding: 4px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  outline: 0;
  background: var(--raised);
  box-shadow: var(--shadow);
}
.action-menu [role='menuitem'] {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 1.5rem;
  padding: 0.3rem 0.6rem;
  border-radius: 4px;
  cursor: pointer;
}
.action-menu [role='menuitem']:is([data-highlighted], [data-state='open']) {
  background: var(--accent-soft);
}
.action-menu [role='separator'] {
  margin: 4px 0;
  border-top: 1px solid var(--line);
}
</style>
