<script setup lang="ts">
/** Beside a group's tabs: the controls of the panel in front, and its menu. */
import { ChevronDown, ChevronUp, EllipsisVertical, Minimize2 } from '@lucide/vue'
import type { IDockviewHeaderActionsProps } from 'dockview-vue'
import { computed, inject, useTemplateRef, watchEffect } from 'vue'
import { withKeys } from '../common/keys'
import { useMenu } from '../common/menu'
import { useShell } from '../shell/store'
import { AREA, usePlace, type Area } from './area'
import { cornerOf } from './grid'
import { kindOf } from './kinds'
import { panelMenu } from './panel-menu'
import { useDesk } from './store'

const { params } = defineProps<{ params: IDockviewHeaderActionsProps }>()
const area = inject(AREA) as Area
const [desk, menu, shell] = [useDesk(), useMenu(), useShell()]
const button = useTemplateRef('button')
const frontId = computed(() => params.activePanel?.id ?? '')
const kind = computed(() => kindOf(frontId.value))
const isDocked = area.name === 'Dock'

usePlace(area.actionPlaces, () => frontId.value, useTemplateRef('place'))
watchEffect(() => {
  const { element } = params.group
  const hasOwnCards = kind.value?.hasOwnCards === true
  element.classList.toggle('has-cards', hasOwnCards)
  element.classList.toggle('bare', hasOwnCards && params.panels.length === 1 && !isDocked && !desk.maximised)
  // Its cards are regions already, as is the dock.
  element.setAttribute('role', hasOwnCards || isDocked ? 'group' : 'region')
  element.querySelector('[role=tablist]')?.setAttribute('aria-label', area.name)
})

function toggleMenu(): void {
  const { activePanel } = params
  if (activePanel && button.value)
    menu.toggle({ label: 'Panel menu', anchor: button.value, items: panelMenu(activePanel, area) })
}
</script>

<template>
  <div class="group-header row" :data-front="frontId">
    <component :is="kind.status" v-if="kind?.status" />
    <div ref="place" class="row panel-actions" />
    <span class="own-buttons">
      <button
        v-if="desk.maximised"
        type="button"
        class="icon"
        aria-label="Restore"
        :title="withKeys('Restore (Alt+M)')"
        @click="desk.maximised = null"
      >
        <Minimize2 />
      </button>
      <button
        v-else-if="isDocked && cornerOf(area.layout.value).includes(frontId)"
        type="button"
        class="icon"
        :aria-label="shell.dockOpen ? 'Fold the dock' : 'Open the dock'"
        @click="shell.dockOpen = !shell.dockOpen"
      >
        <component :is="shell.dockOpen ? ChevronDown : ChevronUp" />
      </button>
      <button
        ref="button"
        type="button"
        class="icon panel-menu"
        aria-label="Panel menu"
        aria-haspopup="menu"
        :aria-expanded="menu.open !== null && menu.open.anchor === button"
        :title="withKeys('Move, split, maximise or close this panel (Alt+W)')"
        @click="toggleMenu"
      >
        <EllipsisVertical />
      </button>
    </span>
  </div>
</template>
