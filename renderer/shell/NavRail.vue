<script setup lang="ts">
import { Keyboard, PanelsTopLeft, Search, SunMoon } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { withKeys } from '../common/keys'
import { useMenu } from '../common/menu'
import { usePalette } from '../palette/store'
import { useDesk } from '../workspaces/store'
import { workspaceMenu } from '../workspaces/workspace-menu'
import { showWorkspace } from '../workspaces/workspace-moves'
import { partsOf } from './features'
import RailButton from './RailButton.vue'
import { useShell } from './store'

const [shell, desk, menu] = [useShell(), useDesk(), useMenu()]
const items = partsOf(({ railItems }) => railItems)
const isCrowded = computed(() => desk.workspaces.some(({ saved }) => saved))

const list = useTemplateRef('list')
watch(
  [() => desk.workspace.id, list],
  () => list.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)

function toggleMenu({ currentTarget }: Event): void {
  const anchor = currentTarget as HTMLElement
  menu.toggle({ label: 'Workspace menu', anchor, side: 'right', items: workspaceMenu() })
}
</script>

<template>
  <nav aria-label="Screens">
    <div ref="list" class="workspaces">
      <RailButton
        v-for="workspace in desk.workspaces"
        :key="workspace.id"
        :icon="workspace.icon"
        :label="workspace.title"
        :current="workspace.id === desk.workspace.id"
        @click="showWorkspace(workspace)"
      >
        <span v-if="workspace.badge" class="badge"><component :is="workspace.badge" /></span>
      </RailButton>
    </div>
    <div class="foot" :class="{ crowded: isCrowded }">
      <component :is="component" v-for="({ component }, at) in items" :key="at" />
      <RailButton
        compact
        :icon="Search"
        :label="withKeys('Find anything (Ctrl+K)')"
        @click="usePalette().isOpen = true"
      />
      <RailButton
        compact
        :icon="PanelsTopLeft"
        label="Workspace menu"
        aria-haspopup="menu"
        @click="toggleMenu"
      />
      <RailButton compact :icon="SunMoon" label="Switch theme" @click="shell.switchTheme" />
      <RailButton compact :icon="Keyboard" label="Keyboard" @click="shell.keyboardHelpOpen = true" />
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  width: 5.6rem;
  padding: var(--gap) 4px;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
.workspaces {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  gap: 2px;
  overflow: hidden auto;
  scrollbar-width: thin;
}
.foot > :deep(button:not(.compact)) {
  grid-column: span 2;
  height: clamp(2.9rem, 5.6vh, 3.6rem);
}
/* The tools give up their labels, to make room for the team's own workspaces. */
@media (max-height: 880px) {
  .foot.crowded > :deep(button) {
    grid-column: auto;
    height: 1.9rem;
    min-height: 0;
  }
  .foot.crowded > :deep(button svg.lucide) {
    width: 1.15rem;
    height: 1.15rem;
  }
  .foot.crowded :deep(.label) {
    position: absolute;
    width: 1px;
    clip-path: inset(50%);
  }
}
.foot.crowded {
  border-top: 1px solid var(--line);
}
.foot {
  display: grid;
  grid-template-columns: 1fr 1fr;
}
.badge {
  position: absolute;
  top: 0.25rem;
  right: 0.5rem;
}
</style>
