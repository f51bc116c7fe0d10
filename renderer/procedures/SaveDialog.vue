<script setup lang="ts">
import { ref, useId } from 'vue'
import { MAX_PROCEDURE_NAME_LENGTH } from '@shared/api/procedures'
import { messageOf } from '@shared/input/errors'
import ModalDialog from '../common/ModalDialog.vue'
import { useDrafts } from './drafts'

const emit = defineEmits<{ close: [] }>()
const drafts = useDrafts()
const form = useId()
const name = ref(`${drafts.saved ? 'my-' : ''}${drafts.content?.name}`)
const problem = ref<string | null>(null)

async function save(): Promise<void> {
  try {
    await drafts.save(name.value, true)
    emit('close')
  } catch (error) {
    problem.value = messageOf(error)
  }
}
</script>

<template>
  <ModalDialog title="Save to your library" :width-rem="28" @close="emit('close')">
    <form :id="form" class="stack" @submit.prevent="save">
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
    </form>
    <template #actions>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="submit" class="primary" :form="form">Save</button>
    </template>
  </ModalDialog>
</template>
