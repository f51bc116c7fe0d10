<script setup lang="ts">
import { useWindowSize } from '@vueuse/core'
import { computed, ref } from 'vue'
import { clamp } from '@shared/physics/angles'
import { panelsOf } from '@shared/workspaces/layout'
import { useKeptDesk } from '../workspaces/kept'
import PanelArea from '../workspaces/PanelArea.vue'
import { useDesk } from '../workspaces/store'
import { partsOf } from './features'
import { useShell } from './store'

const MIN_HEIGHT_PX = 60
const KEY_STEP_PX = 30

const { bannersPx, fills } = defineProps<{ bannersPx: number; fills: boolean }>()
const [shell, desk, kept] = [useShell(), useDesk(), useKeptDesk()]
const foot = partsOf(({ dockFoot }) => dockFoot)

const { height: windowPx } = useWindowSize()
const draggedPx = ref<number>()
const maxPx = computed(() => Math.round(windowPx.value * 0.7))
/** By default it takes a quarter of the height that the window has above 720 pixels, and gives way to banners. */
const defaultPx = computed(() => 84 + (windowPx.value - 720) / 4 - bannersPx)
const allowed = (px: number): number => Math.round(clamp(px, MIN_HEIGHT_PX, maxPx.value))
/** Below its tabs. */
const heightPx = computed(() => allowed(draggedPx.value ?? desk.dockPx ?? defaultPx.value))
const isOpen = computed(() => shell.dockOpen && panelsOf(desk.shownLayoutOf(desk.dock)).length > 0)

function resize(px: number): void {
  kept.change({ docksPx: { [desk.dock]: allowed(px) } })
  draggedPx.value = undefined
}

function drag(event: PointerEvent): void {
  const handle = event.currentTarget as HTMLElement
  const fromPx = heightPx.value + event.clientY
  handle.setPointerCapture(event.pointerId)
  handle.onpointermove = ({ clientY }) => (draggedPx.value = fromPx - clientY)
  handle.onlostpointercapture = () => {
    handle.onpointermove = null
    if (draggedPx.value !== undefined) resize(draggedPx.value)
  }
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
      @keydown.up="resize(heightPx + KEY_STEP_PX)"
      @keydown.down="resize(heightPx - KEY_STEP_PX)"
    />
    <div class="frame">
      <PanelArea
        v-show="fills || !desk.maximised"
        name="Dock"
        :area-key="desk.dock"
        :style="fills ? { flex: 1 } : { height: `calc(2.2rem + ${isOpen ? heightPx : 0}px)` }"
      />
      <component :is="component" v-for="({ component }, at) in foot" :key="at" />
    </div>
  </section>
</template>

<style scoped>
.dock-pane {
  display: grid;
  grid-template: auto 1fr / minmax(0, 1fr);
  padding: 0 var(--gap) var(--gap);
}
.handle {
  height: var(--gap);
  cursor: row-resize;
  touch-action: none;
}
.frame {
  display: flex;
  flex-direction: column;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
}
</style>
