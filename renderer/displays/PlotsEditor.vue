<script setup lang="ts">
import { X } from '@lucide/vue'
import type { PlotsDisplay } from '@shared/displays/display'
import type { Plots } from '@shared/plots/layouts'
import MoveButton from '../common/MoveButton.vue'
import { moved, overlay, plotAlone, removeSeries } from '../plots/arrange'
import { axisGroups } from '../plots/axes'
import ParameterPicker from './ParameterPicker.vue'
import RangeFields from './RangeFields.vue'

const display = defineModel<PlotsDisplay>({ required: true })
const arrange = (plots: Plots): void => void (display.value = { ...display.value, plots })
</script>

<template>
  <fieldset v-for="(names, plot) in display.plots" :key="plot" :aria-label="`Plot ${plot + 1}`">
    <div v-for="group in axisGroups(names)" :key="group[0]" class="row">
      <div class="row grow series">
        <button
          v-for="name in group"
          :key="name"
          type="button"
          class="small"
          :aria-label="`Remove ${name}`"
          @click="arrange(removeSeries(display.plots, { name, plot }))"
        >
          {{ name }} <X />
        </button>
      </div>
      <RangeFields
        :model-value="display.ranges"
        :names="group"
        @update:model-value="display = { ...display, ranges: $event }"
      />
    </div>
    <div class="row">
      <ParameterPicker
        class="grow"
        :label="`Overlay on plot ${plot + 1}`"
        :take="(name) => arrange(overlay(display.plots, { name }, plot))"
      />
      <MoveButton
        :item="`plot ${plot + 1}`"
        way="up"
        :is-at-end="plot === 0"
        @move="arrange(moved(display.plots, plot, plot - 1))"
      />
    </div>
  </fieldset>
  <ParameterPicker
    label="Parameter for a new plot"
    :take="(name) => arrange(plotAlone(display.plots, { name }))"
  />
</template>

<style scoped>
fieldset {
  --control-height: 1.75rem;
  display: grid;
  gap: 0.3rem;
  padding: 0.4rem 0.5rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.series {
  flex-wrap: wrap;
  gap: 0.3rem;
}
</style>
