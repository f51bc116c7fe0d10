<script setup lang="ts">
/** Names what a held command would do. The safe answer has the focus, so a second Enter sends nothing. */
import { computed } from 'vue'
import { parseCommandLine } from '@shared/procedure/step'
import { storedIn } from '@shared/records/command'
import ModalDialog from '../common/ModalDialog.vue'
import CommandList from './CommandList.vue'
import PredictedLink from './PredictedLink.vue'
import type { Confirmation } from './store'
import { actOf } from './wording'

const { confirmation } = defineProps<{ confirmation: Confirmation }>()

const act = computed(() => {
  const step = parseCommandLine(confirmation.held.commands.at(-1) ?? '')
  if (step.kind !== 'send') return 'Send'
  return `${actOf(storedIn(step.command)?.command ?? step.command)}${step.at ? ' at that time' : ''}`
})
</script>

<template>
  <ModalDialog :title="`${act}?`" :width-rem="46" @close="confirmation.answer(false)">
    <PredictedLink :preview="confirmation.held"
      ><CommandList :lines="confirmation.held.commands"
    /></PredictedLink>
    <template #actions>
      <button type="button" autofocus @click="confirmation.answer(false)">Cancel</button>
      <button type="button" class="danger" @click="confirmation.answer(true)">{{ act }}</button>
    </template>
  </ModalDialog>
</template>
