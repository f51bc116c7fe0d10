<script setup lang="ts">
import { useElementSize, useEventListener } from '@vueuse/core'
import { useTemplateRef, watchEffect } from 'vue'
import NoticeStack from '../common/NoticeStack.vue'
import { useClock } from './clock'
import DockPane from './DockPane.vue'
import { FEATURES, partsOf } from './features'
import KeyboardHelp from './KeyboardHelp.vue'
import NavRail from './NavRail.vue'
import ProblemBanner from './ProblemBanner.vue'
import { answerMenu, openFile } from './requests'
import { runShortcut } from './shortcuts'
import StatusBar from './StatusBar.vue'
import { useShell } from './store'
import { useViews } from './views'

const shell = useShell()
const clock = useClock()
for (const { earlyStores = [] } of FEATURES) for (const start of earlyStores) start()
const { available: screens, shown: screen } = useViews(
  ({ screens }) => screens,
  () => shell.screen,
)
const banners = partsOf(({ banners }) => banners)
const overlays = partsOf(({ overlays }) => overlays)
const { height: bannersPx } = useElementSize(useTemplateRef('notices'))

watchEffect(() => (document.documentElement.dataset.theme = shell.theme), { flush: 'sync' })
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
  <div v-if="clock.ready" class="shell" :class="{ replaying: clock.replaying }">
    <StatusBar class="top" />
    <aside ref="notices" class="banners" aria-label="Notices">
      <ProblemBanner />
      <component :is="component" v-for="({ component }, at) in banners" :key="at" />
    </aside>
    <NavRail class="rail" :screens="screens" :shown-id="screen?.id" />
    <main>
      <h1 class="visually-hidden">{{ screen?.title }}</h1>
      <component :is="screen?.component" />
    </main>
    <DockPane class="dock" :banners-px="bannersPx" />
    <component :is="component" v-for="({ component }, at) in overlays" :key="at" />
    <KeyboardHelp v-if="shell.keyboardHelpOpen" @close="shell.keyboardHelpOpen = false" />
  </div>
  <p v-else class="empty waiting" role="status">Connecting to Boresight…</p>
  <NoticeStack />
</template>

<style scoped>
.shell {
  display: grid;
  grid-template:
    'top top' auto
    'banners banners' auto
    'rail main' minmax(0, 1fr)
    'rail dock' auto
    / auto minmax(0, 1fr);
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
.top {
  grid-area: top;
}
.banners {
  grid-area: banners;
}
.rail {
  grid-area: rail;
}
main {
  display: grid;
  grid-area: main;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  overflow: auto;
  padding: var(--gap) var(--gap) 0;
}
.dock {
  grid-area: dock;
}
.waiting {
  height: 100%;
}
</style>
