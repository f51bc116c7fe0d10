<script setup lang="ts">
import type { IDockviewPanelProps } from 'dockview-vue'
import { computed, inject, provide, watch } from 'vue'
import { PANEL } from '../common/panel'
import { AREA, type Area } from './area'
import { useKeptDesk } from './kept'
import { kindOf } from './kinds'
import { useDesk } from './store'

const { params } = defineProps<{ params: IDockviewPanelProps }>()
const { id } = params.api
const kind = kindOf(id)
const area = inject(AREA) as Area
const [desk, kept] = [useDesk(), useKeptDesk()]
const isOnView = computed(() => area.onView.value.includes(id))

provide(PANEL, {
  framedTitle: computed(() => (kind && !kind.hasOwnCards ? kind.title : null)),
  actions: computed(() => area.actionPlaces.get(id)),
  settings: computed({
    get: () => desk.settingsOf(id),
    set: (settings) => kept.change({ settings: { [id]: settings } }),
  }),
})
watch(
  () => desk.titleOf(id),
  (title) => params.api.setTitle(title),
)
</script>

<template>
  <!-- A list, or a squeezed panel, with nothing to focus in it must still scroll by keyboard. -->
  <div
    v-if="isOnView"
    :class="kind?.hasOwnCards ? 'own-cards' : 'in-frame'"
    :tabindex="area.name === 'Dock' || !kind?.hasOwnCards ? 0 : undefined"
    :data-panel="id"
  >
    <component :is="kind?.component" />
  </div>
</template>

<style scoped>
div[data-panel] {
  overflow: auto;
  height: 100%;
}
.in-frame {
  display: flex;
  flex-direction: column;
}
.own-cards {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
</style>
