<script setup lang="ts">
/** Asks under which name to save a procedure. It closes once `save` has worked, and otherwise says why not. */
import { ref, useId } from 'vue'
import { MAX_PROCEDURE_NAME_LENGTH } from '@shared/api/procedures'
import { messageOf } from '@shared/input/errors'
import ModalDialog from '../common/ModalDialog.vue'

const { save } = defineProps<{ title: string; save: () => Promise<unknown>; replaces?: boolean }>()
const emit = defineEmits<{ close: [] }>()
const name = defineModel<string>({ required: true })
const form = useId()
const problem = ref<string | null>(null)

async function submit(): Promise<void> {
  try {
    await save()
    emit('close')
  } catch (error) {
    problem.value = messageOf(error)
  }
}
</script>

<template>
  <ModalDialog :title="title" :width-rem="28" @close="emit('close')">
    <form :id="form" class="stack" @submit.prevent="submit">
      <label class="row">
        Name
        <input
          v-model="name"
          class="grow"
          required
          autofocus
          :maxlength="MAX_PROCEDURE_NAME_LENGTH"
          :aria-invalid="problem !== null"
          @input="problem = null"
        />
      </label>
      <p v-if="problem" class="error" role="alert">{{ problem }}</p>
      <p v-else-if="replaces" class="muted">Your library has a procedure of this name.</p>
    </form>
    <template #actions>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="submit" :class="replaces ? 'danger' : 'primary'" :form="form">
        {{ replaces ? 'Replace it' : 'Save' }}
      </button>
    </template>
  </ModalDialog>
</template>
