<script setup lang="ts">
/** Where panels are docked: the middle of the main window, its dock, or the whole of a further window. */
import { computed, defineAsyncComponent, provide, ref, useTemplateRef, watchEffect } from 'vue'
import { panelsOf } from '@shared/workspaces/layout'
import { AREA, useArea, type Area } from './area'
import EmptyArea from './EmptyArea.vue'
import { kindOf } from './kinds'
import PanelFrame from './PanelFrame.vue'

const DockingGrid = defineAsyncComponent(() => import('./DockingGrid.vue'))
const GRID_WITHIN_MS = 500
/** Other browsers cannot move a panel into the grid with its focus and its dialogs. */
const CAN_WAIT = 'moveBefore' in Element.prototype && 'requestIdleCallback' in window

const { name, areaKey } = defineProps<{ name: Area['name']; areaKey: string }>()
const area = useArea(name, () => areaKey, useTemplateRef('root'))
provide(AREA, area)
const panels = computed(() => panelsOf(area.layout.value))

// A lone panel of cards looks the same without the grid, so it is drawn before that is loaded. The dock waits too.
const whole = useTemplateRef('whole')
const isLone = computed(
  () => name === 'View' && panels.value.length === 1 && kindOf(panels.value[0] ?? '')?.hasOwnCards === true,
)
const hasGrid = ref(!CAN_WAIT)
watchEffect(() => (hasGrid.value ||= name === 'View' && !isLone.value))
if (CAN_WAIT) requestIdleCallback(() => (hasGrid.value = true), { timeout: GRID_WITHIN_MS })

const placeOf = (id: string): HTMLElement | null =>
  area.places.get(id) ?? (CAN_WAIT && isLone.value ? whole.value : null)
</script>

<template>
  <div ref="root" class="panel-area" :class="{ docked: name === 'Dock' }">
    <div ref="whole" class="layer" />
    <DockingGrid v-if="hasGrid" class="layer" />
    <PanelFrame v-for="id in area.onView.value" :id="id" :key="id" :place="placeOf(id)" />
    <EmptyArea v-if="panels.length === 0" :area="areaKey" />
  </div>
</template>

<style scoped>
.panel-area {
  position: relative;
  min-width: 0;
  min-height: 0;
}
.layer {
  position: absolute;
  inset: 0;
}
</style>
