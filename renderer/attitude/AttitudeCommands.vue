<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { COMMANDS, type Command } from '@shared/dictionary/commands'
import type { Value } from '@shared/dictionary/fields'
import type { ArrayName } from '@shared/hardware'
import { keysOf } from '@shared/text/names'
import { useCommanding } from '../commanding/store'
import ArgumentForm from '../common/ArgumentForm.vue'
import SegmentedControl from '../common/SegmentedControl.vue'
import { useClock } from '../shell/clock'
import { useTelemetry } from '../telemetry/store'

const TITLES = {
  GNC_DOWNLINK: 'Downlink',
  GNC_MOMENTUM: 'Momentum',
  GNC_ROTATE_Z: 'Rotate',
  GNC_HOLD: 'Hold',
  GNC_SKI: 'SKI',
  GNC_SET_SCAN: 'Scan',
  GNC_SET_FOV: 'FOV',
}

const clock = useClock()
const commanding = useCommanding()
const { read } = useTelemetry()
const chosen = ref<keyof typeof TITLES>('GNC_DOWNLINK')
const form = useTemplateRef('form')
const sector = computed(() =>
  chosen.value === 'GNC_SET_SCAN' ? 'SCAN' : chosen.value === 'GNC_SET_FOV' ? 'FOV' : null,
)

function edgesOf(array: ArrayName): Record<string, string> {
  const edge = (end: 'FROM' | 'TO'): string =>
    String(read(`GNC_${array}_${sector.value ?? 'SCAN'}_${end}`) ?? '')
  return { from: edge('FROM'), to: edge('TO') }
}

/** A form starts from what is on board, so that the operator changes only what they mean to. */
function onBoard(): Record<string, Value | null> {
  const array = read('GNC_TABLE') ?? 'FRONT'
  const state = read('GNC_SKI_ENABLED') === 'NO' ? 'DISABLED' : 'ENABLED'
  const isSettled = read('GNC_MODE') === 'DOWNLINK' && read('GNC_SLEWING') === 'NO'
  const offset = (name: 'GNC_SUN_AZ_OFFSET' | 'GNC_SUN_EL'): number => (isSettled ? (read(name) ?? 0) : 0)
  return {
    sun_axis: read('GNC_SUN_AXIS'),
    az: offset('GNC_SUN_AZ_OFFSET'),
    el: offset('GNC_SUN_EL'),
    x: 0,
    y: 0,
    z: 0,
    state,
    array,
    ...edgesOf(array),
  }
}

watch(
  () => form.value?.texts.array,
  (array) => {
    if (array && form.value) Object.assign(form.value.texts, edgesOf(array as ArrayName))
  },
)
</script>

<template>
  <section class="commands" aria-label="Attitude commands">
    <SegmentedControl v-model="chosen" label="G&C command" :options="keysOf(TITLES)" :names="TITLES" />
    <ArgumentForm
      ref="form"
      :key="`${chosen} ${clock.historyId} ${read('GNC_MODE') === null}`"
      :fields="COMMANDS[chosen].args"
      :initial="onBoard()"
      action="Send"
      :disabled="!clock.canCommand"
      @submit="commanding.submit({ name: chosen, args: $event } as Command)"
    >
      <p v-if="Object.keys(COMMANDS[chosen].args).length < 2" class="muted small grow note">
        {{ COMMANDS[chosen].description }}.
      </p>
    </ArgumentForm>
  </section>
</template>

<style scoped>
.commands {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.25rem;
}
.note {
  align-self: center;
  line-height: 1.15;
}
</style>
