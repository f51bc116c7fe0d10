<script setup lang="ts">
import { Keyboard, SunMoon } from '@lucide/vue'
import { partsOf } from './features'
import type { Screen } from './parts'
import RailButton from './RailButton.vue'
import { useShell } from './store'

defineProps<{ screens: Screen[]; shownId: string | undefined }>()
const shell = useShell()
const items = partsOf(({ railItems }) => railItems)
</script>

<template>
  <nav aria-label="Screens">
    <RailButton
      v-for="{ id, title, icon, badge } in screens"
      :key="id"
      :icon="icon"
      :label="title"
      :current="id === shownId"
      @click="shell.screen = id"
    >
      <span v-if="badge" class="badge"><component :is="badge" /></span>
    </RailButton>
    <span class="grow" />
    <component :is="component" v-for="({ component }, at) in items" :key="at" />
    <div class="foot">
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
  display: flex;
}
.badge {
  position: absolute;
  top: 0.25rem;
  right: 0.5rem;
}
</style>
