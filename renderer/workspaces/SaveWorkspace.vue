<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { messageOf } from '@shared/input/errors'
import { MAX_WORKSPACE_NAME_LENGTH } from '@shared/workspaces/desk'
import ModalDialog from '../common/ModalDialog.vue'
import FolderButton from '../library/FolderButton.vue'
import { regainFocus } from './keyboard'
import { useDesk } from './store'
import { isNamed, saveWorkspace } from './workspace-moves'

const desk = useDesk()
const form = useId()
const name = ref(desk.workspace.saved ? desk.workspace.title : '')
const problem = ref<string | null>(null)
const replaces = computed(() => desk.workspaces.some((one) => one.saved && isNamed(one, name.value)))

async function save(): Promise<void> {
  try {
    await saveWorkspace(name.value, replaces.value)
    desk.isSaving = false
    await regainFocus()
  } catch (error) {
    problem.value = messageOf(error)
  }
}
</script>

<template>
  <ModalDialog title="Save workspace" :width-rem="30" @close="desk.isSaving = false">
    <p class="muted">
      The panels, the dock and any further windows, under a button of their own on the rail.
    </p>
    <form :id="form" class="row" @submit.prevent="save">
      <input
        v-model="name"
        class="grow"
        aria-label="Name"
        placeholder="Name"
        autofocus
        :maxlength="MAX_WORKSPACE_NAME_LENGTH"
        :aria-invalid="problem !== null"
        @input="problem = null"
      />
    </form>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <template #actions>
      <FolderButton shelf="workspaces" />
      <span class="grow" />
      <button type="button" @click="desk.isSaving = false">Cancel</button>
      <button type="submit" class="primary" :form="form">{{ replaces ? 'Replace' : 'Save' }}</button>
    </template>
  </ModalDialog>
</template>
