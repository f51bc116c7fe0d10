<script setup lang="ts">
/** A window of panels alone. It is a page of its own, so whatever it asks is answered in it. */
import { computed, watchEffect } from 'vue'
import { useOwnBrowserWindow } from '../workspaces/browser-windows'
import PanelArea from '../workspaces/PanelArea.vue'
import { useDesk } from '../workspaces/store'
import BannerStack from './BannerStack.vue'
import { partsOf } from './features'
import { FAR_END_ORDER } from './parts'
import WindowBar from './WindowBar.vue'

const { area } = defineProps<{ area: string }>()
const desk = useDesk()
const title = computed(() => desk.titleOfArea(area))
const foot = partsOf(({ dockFoot }) => dockFoot)
const buttons = partsOf(({ railItems = [], statusItems = [] }) => [
  ...railItems,
  ...statusItems.filter(({ order }) => order < FAR_END_ORDER),
])

watchEffect(() => (document.title = `${title.value} – Boresight`))
if (!window.boresight) useOwnBrowserWindow(area)
</script>

<template>
  <div class="further-window">
    <WindowBar />
    <BannerStack />
    <main>
      <h1 class="visually-hidden">{{ title }}</h1>
      <PanelArea name="View" :area-key="area" />
    </main>
    <footer><component :is="component" v-for="({ component }, at) in foot" :key="at" /></footer>
    <!-- The main window's buttons hold the dialogs that keys and menus open. -->
    <div hidden><component :is="component" v-for="({ component }, at) in buttons" :key="at" /></div>
  </div>
</template>

<style scoped>
.further-window {
  display: grid;
  grid-template: auto auto minmax(0, 1fr) auto / minmax(0, 1fr);
}
.banners {
  overflow: auto hidden;
}
main {
  display: grid;
  padding: var(--gap);
}
footer {
  background: var(--panel);
}
</style>
