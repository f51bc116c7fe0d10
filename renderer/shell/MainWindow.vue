<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef, watchEffect } from 'vue'
import { holds } from '@shared/workspaces/layout'
import { useNotices } from '../common/notices'
import PanelArea from '../workspaces/PanelArea.vue'
import { useDesk } from '../workspaces/store'
import BannerStack from './BannerStack.vue'
import DockPane from './DockPane.vue'
import NavRail from './NavRail.vue'
import StatusBar from './StatusBar.vue'

const desk = useDesk()
const { height: bannersPx } = useElementSize(useTemplateRef('banners'))
const { height: dockPx } = useElementSize(useTemplateRef('dock'), undefined, { box: 'border-box' })
const notices = useNotices()
watchEffect(() => (notices.dockPx = dockPx.value))
const isDockMaximised = computed(() => holds(desk.shownLayoutOf(desk.dock), desk.maximised ?? ''))
</script>

<template>
  <div class="main-window">
    <StatusBar class="top" />
    <BannerStack ref="banners" />
    <NavRail class="rail" />
    <main v-show="!isDockMaximised">
      <h1 class="visually-hidden">{{ desk.workspace.title }}</h1>
      <PanelArea name="View" :area-key="desk.workspace.id" />
    </main>
    <DockPane
      ref="dock"
      class="dock"
      :class="{ whole: isDockMaximised }"
      :banners-px="bannersPx"
      :fills="isDockMaximised"
    />
  </div>
</template>

<style scoped>
.main-window {
  display: grid;
  grid-template:
    'top top' auto
    'banners banners' auto
    'rail main' minmax(0, 1fr)
    'rail dock' auto
    / auto minmax(0, 1fr);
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
  padding: var(--gap) var(--gap) 0;
}
.dock {
  grid-area: dock;
}
.dock.whole {
  grid-row-start: main;
}
</style>
