<script setup lang="ts">
/** Where panels are docked: the middle of the main window, its dock, or the whole of a further window. */
import 'dockview-vue/dist/styles/dockview.css'
import './docking.css'
import { DockviewVue, type DockviewReadyEvent, type VueComponent } from 'dockview-vue'
import { provide, useTemplateRef } from 'vue'
import { panelsOf } from '@shared/workspaces/layout'
import { AREA, useArea, type Area } from './area'
import EmptyArea from './EmptyArea.vue'
import GroupHeader from './GroupHeader.vue'
import PanelFrame from './PanelFrame.vue'
import { movePanel } from './panel-moves'
import PanelTab from './PanelTab.vue'

const { name, areaKey } = defineProps<{ name: Area['name']; areaKey: string }>()
const root = useTemplateRef('root')
const area = useArea(name, () => areaKey, root)
provide(AREA, area)

const components = { panel: PanelFrame as unknown as VueComponent }
const theme = { name: 'boresight', className: 'docking', gap: name === 'Dock' ? 1 : 8 }
const edges = {
  activationSize: { type: 'pixels', value: 14 },
  size: { type: 'percentage', value: 30 },
} as const

function start({ api }: DockviewReadyEvent): void {
  // Its announcements are off, and their empty regions would pass for our own alerts.
  for (const region of root.value?.querySelectorAll('[aria-live]') ?? []) region.remove()
  area.attach(api)
  // A tab from the window's other area.
  api.onUnhandledDragOver((event) => event.getData()?.panelId && event.accept())
  api.onDidDrop((event) => {
    const { position, group } = event
    const panelId = event.getData()?.panelId
    const side = position === 'center' ? undefined : position
    if (panelId) movePanel(panelId, { area: areaKey, panel: group?.activePanel?.id, side })
  })
}

function followSash({ target }: PointerEvent): void {
  if ((target as Element).matches('.dv-sash'))
    window.addEventListener('pointerup', area.keepSizes, { once: true })
}
</script>

<template>
  <div ref="root" class="panel-area" :class="{ docked: name === 'Dock' }" @pointerdown.capture="followSash">
    <DockviewVue
      class="grid"
      :theme="theme"
      :components="components"
      :default-tab-component="PanelTab as unknown as VueComponent"
      :right-header-actions-component="GroupHeader as unknown as VueComponent"
      :dnd-edges="edges"
      scrollbars="native"
      disable-auto-resizing
      disable-floating-groups
      disable-tabs-overflow-list
      @ready="start"
    />
    <EmptyArea v-if="panelsOf(area.layout.value).length === 0" :area="areaKey" />
  </div>
</template>

<style scoped>
.panel-area {
  position: relative;
  min-width: 0;
  min-height: 0;
}
.panel-area > :deep(.grid) {
  position: absolute;
  inset: 0;
}
</style>
