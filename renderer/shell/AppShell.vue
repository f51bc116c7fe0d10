<script setup lang="ts">
import { useEventListener, useTimeout } from '@vueuse/core'
import { defineAsyncComponent, watch, watchEffect } from 'vue'
import { connected } from '../api/connection'
import { useMenu } from '../common/menu'
import { useNotices } from '../common/notices'
import NoticeStack from '../common/NoticeStack.vue'
import WorkProgress from './WorkProgress.vue'
import { followPresses } from '../common/presses'
import { useKeptDesk } from '../workspaces/kept'
import { useReveal } from '../workspaces/reveal'
import { useDesk } from '../workspaces/store'
import { OWN_WINDOW } from './between-windows'
import { useClock } from './clock'
import { FEATURES, partsOf } from './features'
import KeyboardHelp from './KeyboardHelp.vue'
import MainWindow from './MainWindow.vue'
import { answerMenu, openFile } from './requests'
import { runShortcut } from './shortcuts'
import { useShell } from './store'

const ActionMenu = defineAsyncComponent(() => import('../common/ActionMenu.vue'))
const FurtherWindow = defineAsyncComponent(() => import('./FurtherWindow.vue'))
const SaveWorkspace = defineAsyncComponent(() => import('../workspaces/SaveWorkspace.vue'))

const [shell, clock, menu, kept, desk] = [useShell(), useClock(), useMenu(), useKeptDesk(), useDesk()]
for (const { earlyStores = [] } of FEATURES) for (const start of earlyStores) start()
useReveal()
followPresses()
/** Said at once, "Connecting" would flash by at every start. */
const isSlow = useTimeout(400)
const overlays = partsOf(({ overlays }) => overlays)

watchEffect(() => (document.documentElement.dataset.theme = shell.theme), { flush: 'sync' })
watch([() => clock.historyId, () => clock.replaying, connected], useNotices().dropErrors)
window.boresight?.onMenu((request) => void answerMenu(request))
useEventListener('keydown', runShortcut)
useEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
})
useEventListener('drop', async (event) => {
  const files = [...(event.dataTransfer?.files ?? [])]
  if (files.length === 0 || event.defaultPrevented) return
  event.preventDefault()
  for (const file of files) await openFile(file)
})
</script>

<template>
  <div v-if="clock.ready && kept.isReady" class="shell" :class="{ replaying: clock.replaying }">
    <FurtherWindow v-if="OWN_WINDOW" :area="OWN_WINDOW" class="window" />
    <MainWindow v-else class="window" />
    <ActionMenu v-if="menu.open" :key="menu.openings" :menu="menu.open" @close="menu.open = null" />
    <SaveWorkspace v-if="desk.isSaving" />
    <component :is="component" v-for="({ component }, at) in overlays" :key="at" />
    <KeyboardHelp v-if="shell.keyboardHelpOpen" @close="shell.keyboardHelpOpen = false" />
  </div>
  <p v-else-if="isSlow" class="empty waiting" role="status">Connecting to Boresight…</p>
  <NoticeStack />
  <WorkProgress />
</template>

<style scoped>
.shell,
.window,
.waiting {
  height: 100%;
}
.shell.replaying::after {
  content: '';
  position: fixed;
  inset: 0;
  z-index: 10;
  border: 3px solid var(--ghost);
  pointer-events: none;
}
</style>
