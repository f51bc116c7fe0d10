<script setup lang="ts">
/** The fixed range of the axis that these series share. It changes once both ends are sound, or both empty. */
import { computed, reactive, ref, watch } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import { parseValue } from '@shared/dictionary/values'
import { readRange, type ValueRanges } from '@shared/displays/display'
import { attempt } from '@shared/input/errors'
import { canBeFixed, rangeOf } from '../plots/axes'
import { fieldOf } from '../telemetry/fields'

const { names } = defineProps<{ names: readonly SeriesName[] }>()
const ranges = defineModel<ValueRanges>({ required: true })
const field = computed(() => names[0] && fieldOf(names[0]))
const typed = reactive({ min: '', max: '' })
const problem = ref<string | null>(null)

watch(
  () => JSON.stringify([names, rangeOf(names, ranges.value)]),
  () => {
    const { min = '', max = '' } = rangeOf(names, ranges.value) ?? {}
    Object.assign(typed, { min: String(min), max: String(max) })
    problem.value = null
  },
  { immediate: true },
)

function change(): void {
  const [first, shape] = [names[0], field.value]
  if (!first || shape?.kind !== 'number') return
  const end = (text: string): unknown =>
    text.trim() === ''
      ? undefined
      : parseValue('an end', { ...shape, encoding: 'f64', min: -1e12, max: 1e12 }, text)
  const isCleared = `${typed.min}${typed.max}`.trim() === ''
  const { value: range, error } = attempt(() =>
    isCleared ? null : readRange({ min: end(typed.min), max: end(typed.max) }),
  )
  problem.value = error?.reason ?? null
  const others = Object.entries(ranges.value).filter(([name]) => !names.includes(name as SeriesName))
  if (!error) ranges.value = Object.fromEntries(range ? [...others, [first, range]] : others)
}
</script>

<template>
  <div v-if="field && canBeFixed(field)" class="range" @change="change">
    <div class="row">
      <input
        v-model="typed.min"
        class="mono"
        size="6"
        placeholder="auto"
        :aria-label="`Lowest ${names[0]}`"
      />
      <span class="muted">to</span>
      <input
        v-model="typed.max"
        class="mono"
        size="6"
        placeholder="auto"
        :aria-label="`Highest ${names[0]}`"
      />
      <span class="muted unit truncate">{{ field.unit }}</span>
    </div>
    <p v-if="problem" class="error small" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.range {
  flex: none;
}
.unit {
  width: 2.6rem;
}
</style>
