<script setup lang="ts">
import { Keyboard, PanelsTopLeft, Search, SunMoon } from '@lucide/vue'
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

function toggleMenu({ currentTarget }: Event): void {
  const anchor = currentTarget as HTMLElement
  menu.toggle({ label: 'Workspace menu', anchor, side: 'right', items: workspaceMenu() })
}
</script>

<template>
  <nav aria-label="Screens">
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
    <span class="grow" />
    <component :is="component" v-for="({ component }, at) in items" :key="at" />
    <div class="foot">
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
  overflow: hidden auto;
  padding: var(--gap) 4px;
  border-right: 1px solid var(--line);
  background: var(--panel);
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
