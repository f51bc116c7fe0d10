<script setup lang="ts">
/** A panel that is in sight, drawn wherever its place is. */
import { computed, inject, onUnmounted, provide, watch } from 'vue'
import { PANEL } from '../common/panel'
import { AREA, type Area } from './area'
import { useKeptDesk } from './kept'
import { kindOf } from './kinds'
import { useDesk } from './store'

const { id, place } = defineProps<{ id: string; place: HTMLElement | null }>()
const kind = kindOf(id)
const area = inject(AREA) as Area
const [desk, kept] = [useDesk(), useKeptDesk()]

provide(PANEL, {
  framedTitle: computed(() => (kind && !kind.hasOwnCards ? kind.title : null)),
  actions: computed(() => area.actionPlaces.get(id)),
  settings: computed({
    get: () => desk.settingsOf(id),
    set: (settings) => kept.change({ settings: { [id]: settings } }),
  }),
})

// A Teleport that changed its own target would drop the focus and close the panel's dialogs.
const carrier = document.createElement('div')
carrier.style.height = '100%'
watch(
  () => place,
  () => {
    if (carrier.isConnected && place?.isConnected && 'moveBefore' in place) place.moveBefore(carrier, null)
    else place?.append(carrier)
  },
  { immediate: true },
)
onUnmounted(() => carrier.remove())
</script>

<template>
  <Teleport v-if="place" :to="carrier">
    <!-- A list, or a squeezed panel, with nothing to focus in it must still scroll by keyboard. -->
    <div
      :class="kind?.hasOwnCards ? 'own-cards' : 'in-frame'"
      :tabindex="area.name === 'Dock' || !kind?.hasOwnCards ? 0 : undefined"
      :data-panel="id"
    >
      <component :is="kind?.component" />
    </div>
  </Teleport>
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
