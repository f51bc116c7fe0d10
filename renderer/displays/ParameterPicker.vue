<script setup lang="ts">
/** The keyboard's way to what dragging does. `take` may refuse, with an InputError. */
import { ref, useId } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import { attempt } from '@shared/input/errors'
import { requireName } from '@shared/text/names'
import { fieldOf, seriesNames } from '../telemetry/fields'

const { take, action = 'Add' } = defineProps<{
  label: string
  action?: string
  take: (name: SeriesName) => void
}>()
const list = useId()
const text = ref('')
const problem = ref<string | null>(null)

function submit(): void {
  const { error } = attempt(() => take(requireName(text.value.trim(), seriesNames.value, 'parameter')))
  problem.value = error?.reason ?? null
  if (!error) text.value = ''
}
</script>

<template>
  <form @submit.prevent="text.trim() && submit()">
    <div class="row">
      <input
        v-model="text"
        class="grow"
        :list="list"
        :aria-label="label"
        :placeholder="label"
        :aria-invalid="problem !== null"
        autocomplete="off"
        spellcheck="false"
        @input="problem = null"
      />
      <button type="submit">{{ action }}</button>
    </div>
    <datalist :id="list">
      <option v-for="name in seriesNames" :key="name" :value="name">{{ fieldOf(name).description }}</option>
    </datalist>
    <p v-if="problem" class="error small" role="alert">{{ problem }}</p>
  </form>
</template>
