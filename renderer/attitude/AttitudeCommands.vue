<script setup lang="ts">
import { useFocusWithin } from '@vueuse/core'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { formatCommand, parseArguments } from '@shared/dictionary/command-text'
import { COMMANDS, type Command } from '@shared/dictionary/commands'
import type { Value } from '@shared/dictionary/fields'
import { attempt } from '@shared/input/errors'
import type { ArrayName } from '@shared/dictionary/hardware'
import { keysOf } from '@shared/text/names'
import { usePreview } from '../commanding/preview'
import PreviewSummary from '../commanding/PreviewSummary.vue'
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

/** Asked for only while the operator is at the form, since it flies the whole slew. */
const { focused } = useFocusWithin(useTemplateRef('section'))
const preview = usePreview(() => {
  const texts = focused.value && form.value?.texts
  const args = texts && attempt(() => parseArguments(COMMANDS[chosen.value].args, texts)).value
  return args ? { lines: [formatCommand({ name: chosen.value, args } as Command)] } : null
})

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
  <section ref="section" class="commands" aria-label="Attitude commands">
    <SegmentedControl v-model="chosen" label="G&C command" :options="keysOf(TITLES)" :names="TITLES" />
    <ArgumentForm
      ref="form"
      :key="`${chosen} ${clock.historyId} ${read('GNC_MODE') === null}`"
      :fields="COMMANDS[chosen].args"
      :initial="onBoard()"
      action="Send"
      :disabled="!clock.canCommand"
      @submit="commanding.submit({ name: chosen, args: $event } as Command)"
    />
    <div class="outlook">
      <PreviewSummary v-if="preview" :preview="preview" brief />
      <p v-else class="muted small">{{ COMMANDS[chosen].description }}.</p>
    </div>
  </section>
</template>

<style scoped>
.commands {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.25rem;
}
.outlook {
  overflow: auto;
  height: 2.55rem;
}
/* A message at a field takes this room, so that nothing above it moves. */
.commands:has(.error) .outlook {
  height: 1.16rem;
  visibility: hidden;
}
</style>
