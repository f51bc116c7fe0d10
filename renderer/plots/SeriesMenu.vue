<script setup lang="ts">
/** A series' name in its legend. It can be dragged to another plot, and its menu does the same from the keyboard. */
import { computed, ref, useId } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import { MAX_PLOTS, type Plots } from '@shared/plots/layouts'
import { fieldOf } from '../telemetry/fields'
import { moved, overlay, overlayObstacle, plotAlone, removeSeries } from './arrange'
import { usePlots } from './store'

const place = defineProps<{ name: SeriesName; plot: number }>()
const store = usePlots()
const id = useId()
const position = ref({})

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

/** Below the name in the top half of the window, and above it in the bottom half. */
function placeMenu({ currentTarget }: MouseEvent): void {
  const { left, top, bottom } = (currentTarget as HTMLElement).getBoundingClientRect()
  const side = top < innerHeight / 2 ? { top: `${bottom}px` } : { bottom: `${innerHeight - top}px` }
  position.value = { left: `min(${left}px, 100vw - 19rem)`, ...side }
}

function apply({ currentTarget }: MouseEvent, change: () => Plots): void {
  // The name may leave with its series, so the focus goes to the plots.
  const choice = currentTarget as HTMLElement
  choice.parentElement?.hidePopover()
  choice.closest<HTMLElement>('[tabindex]')?.focus()
  store.plots = change()
}
</script>

<template>
  <button
    type="button"
    class="name quiet small muted"
    draggable="true"
    :title="fieldOf(name).description"
    :popovertarget="id"
    @click="placeMenu"
    @dragstart="store.dragged = { ...place }"
  >
    {{ name }}
  </button>
  <div :id="id" popover="auto" role="group" :aria-label="`Arrange ${name}`" :style="position">
    <button
      v-for="({ text, change }, at) in choices"
      :key="at"
      type="button"
      class="quiet"
      @click="apply($event, change)"
    >
      {{ text }}
    </button>
  </div>
</template>

<style scoped>
.name {
  margin: 0 -0.2rem;
  padding: 0 0.2rem;
}
[popover] {
  inset: auto;
  margin: 0;
  padding: 0.25rem;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  box-shadow: var(--shadow);
  color: inherit;
}
[popover] button {
  display: flex;
  justify-content: start;
  width: 100%;
  height: 2rem;
}
</style>
