<script setup lang="ts">
/** An area's groups, tabs and sashes, with an empty place for each panel. */
import 'dockview-vue/dist/styles/dockview.css'
import './docking.css'
import { DockviewVue, type DockviewReadyEvent, type VueComponent } from 'dockview-vue'
import { inject, useTemplateRef } from 'vue'
import { AREA, type Area } from './area'
import GroupHeader from './GroupHeader.vue'
import { movePanel } from './panel-moves'
import PanelPlace from './PanelPlace.vue'
import PanelTab from './PanelTab.vue'

const root = useTemplateRef('root')
const area = inject(AREA) as Area

const components = { panel: PanelPlace as unknown as VueComponent }
const theme = { name: 'boresight', className: 'docking', gap: area.name === 'Dock' ? 1 : 8 }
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
    if (panelId) movePanel(panelId, { area: area.key(), panel: group?.activePanel?.id, side })
  })
}

function followSash({ target }: PointerEvent): void {
  if ((target as Element).matches('.dv-sash'))
    window.addEventListener('pointerup', area.keepSizes, { once: true })
}
</script>

<template>
  <div ref="root" class="grid" @pointerdown.capture="followSash">
    <DockviewVue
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
  </div>
</template>

<style scoped>
.grid > :deep(div) {
  height: 100%;
}
</style>
