<script setup lang="ts">
import { CalendarRange, MoveVertical, X, ZoomIn, ZoomOut } from '@lucide/vue'
import { useMediaQuery } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import MoveButton from '../common/MoveButton.vue'
import PanelCard from '../common/PanelCard.vue'
import SegmentedControl from '../common/SegmentedControl.vue'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { moved, overlay, plotAlone } from './arrange'
import ExportControls from './ExportControls.vue'
import FollowButton from './FollowButton.vue'
import LatestValues from './LatestValues.vue'
import LayoutControls from './LayoutControls.vue'
import ParameterTree from './ParameterTree.vue'
import PlotStack from './PlotStack.vue'
import RangeDialog from './RangeDialog.vue'
import SeriesMenu from './SeriesMenu.vue'
import SpanPicker from './SpanPicker.vue'
import { usePlots } from './store'
import { useTimeBase } from './time-base'
import { zoom } from './time-window'
import ValueRangesDialog from './ValueRangesDialog.vue'

const store = usePlots()
const timeBase = useTimeBase()
const stack = useTemplateRef('stack')
const isWide = useMediaQuery('(min-width: 1800px)')
const chosenList = ref('Parameters')
const list = computed(() => (isWide.value ? 'Parameters' : chosenList.value))
const isTypingRange = ref(false)
const isFixingRanges = ref(false)

/** On no plot, it gets one of its own. */
function drop(target?: number): void {
  const { dragged, plots } = store
  store.dragged = null
  if (!dragged || (target !== undefined && target === dragged.plot)) return
  store.plots = target === undefined ? plotAlone(plots, dragged) : overlay(plots, dragged, target)
}
</script>

<template>
  <div v-if="store.isReady" class="screen" :class="{ wide: isWide }">
    <PanelCard :title="list" flush>
      <template v-if="!isWide" #title
        ><SegmentedControl
          v-model="chosenList"
          class="small"
          label="List"
          :options="['Parameters', 'Latest']"
      /></template>
      <template #actions><StaleBadge /></template>
      <KeepAlive include="ParameterTree">
        <component :is="list === 'Latest' ? LatestValues : ParameterTree" />
      </KeepAlive>
    </PanelCard>

    <PanelCard title="Plots" class="board" flush>
      <template #title><LayoutControls /></template>
      <template #actions>
        <SpanPicker v-model="store.window" />
        <div class="tools">
          <button
            type="button"
            class="icon"
            aria-label="Zoom out"
            title="Zoom out (−)"
            @click="store.window = zoom(store.window, timeBase.edgeS(store.window), 2)"
          >
            <ZoomOut />
          </button>
          <button
            type="button"
            class="icon"
            aria-label="Zoom in"
            title="Zoom in (+)"
            @click="store.window = zoom(store.window, timeBase.edgeS(store.window), 0.5)"
          >
            <ZoomIn />
          </button>
          <button
            type="button"
            class="icon"
            aria-label="Type a range"
            title="Type a range"
            @click="isTypingRange = true"
          >
            <CalendarRange />
          </button>
          <button
            type="button"
            class="icon"
            :class="{ fixed: Object.keys(store.ranges).length > 0 }"
            aria-label="Fix the value ranges"
            title="Fix the value ranges"
            @click="isFixingRanges = true"
          >
            <MoveVertical />
          </button>
        </div>
        <FollowButton v-model="store.window" />
        <ExportControls :to-png="(title) => stack?.toPng(title)" />
      </template>
      <PlotStack
        v-if="store.plots.length > 0"
        ref="stack"
        v-model:window="store.window"
        :plots="store.plots"
        :ranges="store.ranges"
        :takes-drops="store.dragged !== null"
        @drop-on="drop"
      >
        <template #series="{ parameter, plot }"><SeriesMenu :name="parameter" :plot="plot" /></template>
        <template #actions="{ plot }">
          <div class="tools muted">
            <MoveButton
              :item="`plot ${plot + 1}`"
              way="up"
              :is-at-end="plot === 0"
              @move="store.plots = moved(store.plots, plot, plot - 1)"
            />
            <MoveButton
              :item="`plot ${plot + 1}`"
              way="down"
              :is-at-end="plot === store.plots.length - 1"
              @move="store.plots = moved(store.plots, plot, plot + 1)"
            />
            <button
              type="button"
              class="icon"
              :aria-label="`Remove plot ${plot + 1}`"
              title="Remove"
              @click="store.plots = store.plots.filter((_, at) => at !== plot)"
            >
              <X />
            </button>
          </div>
        </template>
      </PlotStack>
      <p v-else class="empty">Click a parameter on the left to plot it, or choose a layout above.</p>
      <p v-if="store.dragged" class="new-plot muted" @dragover.prevent @drop.prevent="drop()">
        Drop here for a new plot
      </p>
    </PanelCard>

    <PanelCard v-if="isWide" title="Latest" flush><LatestValues /></PanelCard>
    <RangeDialog v-if="isTypingRange" @close="isTypingRange = false" />
    <ValueRangesDialog v-if="isFixingRanges" @close="isFixingRanges = false" />
  </div>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template: minmax(0, 1fr) / 21rem minmax(0, 1fr);
  gap: var(--gap);
}
.wide {
  grid-template-columns: 21rem minmax(0, 1fr) 21rem;
}
.board {
  position: relative;
}
.board > :deep(header) {
  flex-wrap: wrap;
  row-gap: 0;
}
button.fixed {
  background: var(--accent-soft);
}
.tools {
  display: flex;
  flex: none;
}
</style>
