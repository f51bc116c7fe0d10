<script setup lang="ts">
/** A series' name in its legend. It can be dragged to another plot, and its menu does the same from the keyboard. */
import { computed } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import { MAX_PLOTS, type Plots } from '@shared/plots/layouts'
import { useMenu } from '../common/menu'
import { fieldOf } from '../telemetry/fields'
import { moved, overlay, overlayObstacle, plotAlone, removeSeries } from './arrange'
import { usePlots } from './store'

const place = defineProps<{ name: SeriesName; plot: number }>()
const store = usePlots()
const menu = useMenu()

const choices = computed(() => {
  const { plots } = store
  const own = plots[place.plot] ?? []
  const list: { text: string; change: () => Plots }[] = []
  if (own.indexOf(place.name) > 0) {
    const first = moved(own, own.indexOf(place.name), 0)
    list.push({
      text: 'Put first in this plot',
      change: () => plots.map((names) => (names === own ? first : names)),
    })
  }
  if (own.length > 1 && plots.length < MAX_PLOTS) {
    list.push({ text: 'Move to its own plot', change: () => plotAlone(plots, place) })
  }
  plots.forEach((names, at) => {
    if (overlayObstacle(names, place.name) !== null) return
    list.push({ text: `Overlay on ${names[0]}`, change: () => overlay(plots, place, at) })
  })
  return [...list, { text: 'Remove', change: () => removeSeries(plots, place) }]
})

function toggleMenu({ currentTarget }: MouseEvent): void {
  const anchor = currentTarget as HTMLElement
  const items = choices.value.map(({ text, change }) => ({
    label: text,
    run() {
      // The name may leave with its series, so the focus goes to the plots.
      anchor.closest<HTMLElement>('[tabindex]')?.focus()
      store.plots = change()
    },
  }))
  menu.toggle({ label: `Arrange ${place.name}`, anchor, items })
}
</script>

<template>
  <button
    type="button"
    class="name quiet small muted"
    draggable="true"
    aria-haspopup="menu"
    :title="fieldOf(name).description"
    @click="toggleMenu"
    @dragstart="store.dragged = { ...place }"
  >
    {{ name }}
  </button>
</template>

<style scoped>
.name {
  margin: 0 -0.2rem;
  padding: 0 0.2rem;
}
</style>
