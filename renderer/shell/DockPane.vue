<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue'
import { useWindowSize } from '@vueuse/core'
import { computed, ref } from 'vue'
import { clamp } from '@shared/physics/angles'
import TabStrip from '../common/TabStrip.vue'
import { partsOf } from './features'
import { useShell } from './store'
import { useViews } from './views'

const MIN_HEIGHT_PX = 60
const KEY_STEP_PX = 30

const { bannersPx } = defineProps<{ bannersPx: number }>()
const shell = useShell()
const { available: tabs, shown } = useViews(
  ({ dockTabs }) => dockTabs,
  () => shell.dockTab,
)
const foot = partsOf(({ dockFoot }) => dockFoot)

const { height: windowPx } = useWindowSize()
const chosenPx = ref<number>()
const maxPx = computed(() => Math.round(windowPx.value * 0.6))
/** By default it takes a quarter of the height that the window has above 720 pixels, and gives way to banners. */
const defaultPx = computed(() => 84 + (windowPx.value - 720) / 4 - bannersPx)
const heightPx = computed(() =>
  Math.round(clamp(chosenPx.value ?? defaultPx.value, MIN_HEIGHT_PX, maxPx.value)),
)

function drag(event: PointerEvent): void {
  const handle = event.currentTarget as HTMLElement
  const fromPx = heightPx.value + event.clientY
  handle.setPointerCapture(event.pointerId)
  handle.onpointermove = ({ clientY }) => (chosenPx.value = fromPx - clientY)
  handle.onlostpointercapture = () => (handle.onpointermove = null)
}
</script>

<template>
  <section class="dock-pane" aria-label="Dock">
    <div
      class="handle"
      role="separator"
      aria-label="Dock height"
      :aria-valuenow="heightPx"
      :aria-valuemin="MIN_HEIGHT_PX"
      :aria-valuemax="maxPx"
      tabindex="0"
      @pointerdown="drag"
      @keydown.up="chosenPx = heightPx + KEY_STEP_PX"
      @keydown.down="chosenPx = heightPx - KEY_STEP_PX"
    />
    <div class="frame">
      <header class="row">
        <TabStrip
          label="Dock"
          :tabs="tabs"
          :model-value="shown?.id ?? ''"
          @update:model-value="shell.showDockTab"
        >
          <template #badge="{ tab }"><component :is="tab.badge" v-if="tab.badge" /></template>
        </TabStrip>
        <!-- The tab on view may teleport its own controls here, with `defer`. -->
        <div id="dock-actions" class="row grow" />
        <button
          type="button"
          class="icon"
          :aria-label="shell.dockOpen ? 'Fold the dock' : 'Open the dock'"
          @click="shell.dockOpen = !shell.dockOpen"
        >
          <component :is="shell.dockOpen ? ChevronDown : ChevronUp" />
        </button>
      </header>
      <div
        v-if="shell.dockOpen"
        class="view"
        role="tabpanel"
        :aria-label="shown?.title"
        tabindex="0"
        :style="{ height: `${heightPx}px` }"
      >
        <component :is="shown?.component" />
      </div>
      <component :is="component" v-for="({ component }, at) in foot" :key="at" />
    </div>
  </section>
</template>

<style scoped>
.dock-pane {
  padding: 0 var(--gap) var(--gap);
}
.handle {
  height: var(--gap);
  cursor: row-resize;
  touch-action: none;
}
.frame {
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
}
header {
  --control-height: 1.75rem;
  padding: 0 0.3rem 0 0.7rem;
  border-bottom: 1px solid var(--line);
}
#dock-actions {
  justify-content: end;
}
.view {
  display: flex;
  flex-direction: column;
  overflow: auto;
}
</style>
