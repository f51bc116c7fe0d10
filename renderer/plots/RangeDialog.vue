<script setup lang="ts">
import { reactive, shallowRef, useId } from 'vue'
import { attempt, type InputError } from '@shared/input/errors'
import { formatUtc } from '@shared/time/utc'
import ModalDialog from '../common/ModalDialog.vue'
import { usePlots } from './store'
import { useTimeBase } from './time-base'
import { parseWindow } from './time-window'

const emit = defineEmits<{ close: [] }>()
const store = usePlots()
const id = useId()
const timeBase = useTimeBase()
const { fromS, toS } = timeBase.spanOf(store.window)
const texts = reactive({ from: formatUtc(fromS), to: formatUtc(toS) })
const fault = shallowRef<InputError>()

function show(): void {
  const { value, error } = attempt(() => parseWindow(texts.from, texts.to))
  fault.value = error
  if (!value) return
  store.window = value
  emit('close')
}
</script>

<template>
  <ModalDialog title="Show a range of time" :width-rem="26" @close="emit('close')">
    <form :id="id" class="stack" @submit.prevent="show">
      <template v-for="field in ['from', 'to'] as const" :key="field">
        <label>
          {{ field === 'from' ? 'From' : 'To' }}
          <input
            v-model="texts[field]"
            class="mono"
            spellcheck="false"
            :aria-invalid="fault?.place.field === field"
            :aria-describedby="`${id}-${field}`"
          />
        </label>
        <p v-if="fault?.place.field === field" :id="`${id}-${field}`" class="error" role="alert">
          {{ fault.reason }}
        </p>
      </template>
      <p class="muted small">
        {{ timeBase.name }} in UTC, as 2004-298 12:00:00 or 2004-10-24T12:00Z. Both ends are included.
      </p>
    </form>
    <template #actions><button :form="id" class="primary">Show range</button></template>
  </ModalDialog>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 3rem 1fr;
  align-items: center;
}
</style>
