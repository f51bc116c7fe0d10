<script setup lang="ts">
/** One row of arguments from the dictionary, and the button that uses them. Bad input stops at its field. */
import { reactive, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { parseArguments } from '@shared/dictionary/command-text'
import type { Field, Fields, Value } from '@shared/dictionary/fields'
import { describeRange } from '@shared/dictionary/values'
import { attempt, type InputError } from '@shared/input/errors'
import SegmentedControl from './SegmentedControl.vue'

const { fields, initial = {} } = defineProps<{
  fields: Fields
  /** Read once. An argument that is not here starts at its default or its first choice. */
  initial?: Record<string, Value | null | undefined>
  action: string
  disabled?: boolean
}>()
const emit = defineEmits<{ submit: [args: Record<string, Value>] }>()

const startText = (name: string, field: Field): string =>
  String(initial[name] ?? field.default ?? (field.kind === 'enum' ? field.labels[0] : ''))
const texts = reactive(
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, startText(name, field)])),
)
const problem = shallowRef<InputError>()
const problemId = useId()
const form = useTemplateRef('form')
watch(texts, () => (problem.value = undefined))

function submit(): void {
  const { value, error } = attempt(() => parseArguments(fields, texts))
  problem.value = error
  if (value) emit('submit', value)
  else form.value?.querySelector<HTMLElement>(`[name=${error.place.field}]`)?.focus()
}

defineExpose({ texts })
</script>

<template>
  <form ref="form" novalidate @submit.prevent="submit">
    <div class="arguments">
      <template v-for="(field, name) in fields" :key="name">
        <div v-if="field.kind === 'enum'" class="argument" :title="field.description">
          <span class="muted small" aria-hidden="true">{{ name }}</span>
          <SegmentedControl
            :label="name"
            :options="field.labels"
            :model-value="texts[name] ?? ''"
            @update:model-value="texts[name] = $event"
          />
        </div>
        <label v-else class="argument typed" :title="`${field.description}: ${describeRange(field)}`">
          <span class="muted small truncate">{{ name }}{{ 'unit' in field ? ` (${field.unit})` : '' }}</span>
          <input
            v-model="texts[name]"
            class="mono"
            autocomplete="off"
            :name="name"
            :placeholder="'min' in field ? `${field.min} to ${field.max}` : undefined"
            :aria-invalid="problem?.place.field === name"
            :aria-describedby="problem?.place.field === name ? problemId : undefined"
          />
        </label>
      </template>
      <button type="submit" class="primary" :disabled="disabled">{{ action }}</button>
    </div>
    <p v-if="problem" :id="problemId" class="error" role="alert">{{ problem.reason }}</p>
  </form>
</template>

<style scoped>
.arguments {
  display: flex;
  align-items: end;
  gap: var(--gap);
  min-height: calc(var(--control-height) + 1.3rem);
}
.argument {
  display: grid;
  gap: 0.1rem;
}
.typed {
  flex: 0 1 8rem;
  grid-template-columns: minmax(0, 1fr);
  min-width: 0;
}
button {
  margin-left: auto;
}
.error {
  margin-top: 0.2rem;
}
</style>
