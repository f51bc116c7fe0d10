<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { MAX_DERIVED_DECIMALS, type DerivedDefinition } from '@shared/derived/derived'
import { DERIVED_PREFIX, type DerivedName } from '@shared/derived/names'
import { messageOf } from '@shared/input/errors'
import { call, useTopic } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import { derivedDefinitions, derivedOf } from '../telemetry/fields'
import ParameterValue from '../telemetry/ParameterValue.vue'

const BLANK: DerivedDefinition = {
  name: DERIVED_PREFIX,
  expression: '',
  unit: '',
  decimals: 2,
  description: '',
}

const { first = undefined } = defineProps<{ first?: DerivedName | undefined }>()
const emit = defineEmits<{ close: [] }>()
const [file, form, formula] = [useTopic('derived'), useId(), useTemplateRef('formula')]
const draft = ref({ ...(derivedDefinitions.value.find((one) => one.name === first) ?? BLANK) })
const problem = ref<string | null>(null)
const name = computed((): DerivedName => {
  const typed = draft.value.name.trim().toUpperCase().replace(/\s+/g, '_')
  return `${DERIVED_PREFIX}${typed.replace(DERIVED_PREFIX, (prefix, at) => (at === 0 ? '' : prefix))}`
})
const replaces = computed(() => derivedDefinitions.value.some((one) => one.name === name.value))

function edit(definition: DerivedDefinition): void {
  draft.value = { ...definition }
  formula.value?.focus()
}

/** `then` is what the form holds afterwards. */
async function change(request: Promise<void>, then: DerivedDefinition): Promise<void> {
  try {
    await request
    ;[draft.value, problem.value] = [{ ...then }, null]
  } catch (error) {
    problem.value = messageOf(error)
  }
}

const save = (): Promise<void> =>
  change(call('derived.save', { ...draft.value, name: name.value, replace: replaces.value }), BLANK)
// It stays in the form, so that Add undoes the delete.
const remove = (definition: DerivedDefinition): Promise<void> =>
  change(call('derived.delete', { name: definition.name }), definition)
</script>

<template>
  <ModalDialog title="Derived parameters" :width-rem="42" @close="emit('close')">
    <p v-if="file?.problem" class="error" role="alert">{{ file.problem }}</p>
    <div v-for="one in derivedDefinitions" :key="one.name" class="row">
      <div class="grow definition">
        <p>
          {{ one.name }} <span class="muted mono small">= {{ one.expression }}</span>
        </p>
        <p v-if="derivedOf(one.name).error" class="error small">{{ derivedOf(one.name).error?.reason }}</p>
      </div>
      <ParameterValue :name="one.name" />
      <button type="button" class="icon" :aria-label="`Edit ${one.name}`" title="Edit" @click="edit(one)">
        <Pencil />
      </button>
      <button
        type="button"
        class="icon"
        :aria-label="`Delete ${one.name}`"
        title="Delete"
        @click="remove(one)"
      >
        <Trash2 />
      </button>
    </div>
    <p class="muted small">
      Write parameters and numbers with + - * / &amp; and brackets, as in a procedure. It can then be plotted,
      exported and checked like any other, back through the archive.
    </p>
    <form :id="form" @submit.prevent="save" @input="problem = null">
      <label
        >Name <input v-model="draft.name" class="mono" maxlength="40" spellcheck="false" :autofocus="!first"
      /></label>
      <label>Unit <input v-model="draft.unit" maxlength="12" /></label>
      <label
        >Decimals
        <input v-model.number="draft.decimals" type="number" min="0" :max="MAX_DERIVED_DECIMALS" required
      /></label>
      <label class="wide"
        >Formula
        <input
          ref="formula"
          v-model="draft.expression"
          class="mono"
          placeholder="DSN_MARGIN - 3 dB"
          spellcheck="false"
          :autofocus="!!first"
      /></label>
      <label class="wide">Description <input v-model="draft.description" maxlength="200" /></label>
    </form>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <template #actions>
      <button type="button" @click="emit('close')">Done</button>
      <button type="submit" class="primary" :form="form">{{ replaces ? 'Replace' : 'Add' }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.definition {
  overflow-wrap: anywhere;
}
form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 7rem 6rem;
  gap: 0.5rem 0.7rem;
}
label {
  display: grid;
  gap: 0.15rem;
}
.wide {
  grid-column: 1 / -1;
}
</style>
