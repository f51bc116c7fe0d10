<script setup lang="ts">
import ModalDialog from '../common/ModalDialog.vue'
import { useLeaving } from './leaving'

const leaving = useLeaving()
</script>

<template>
  <ModalDialog v-if="leaving.question" title="Stop the work in hand?" @close="leaving.question.answer(false)">
    <p>
      Leaving this rehearsal stops {{ leaving.question.work.join(' and ') }}. What has been sent stays in the
      archive.
    </p>
    <template #actions>
      <button type="button" autofocus @click="leaving.question.answer(false)">Stay</button>
      <button type="button" class="danger" @click="leaving.question.answer(true)">Stop and leave</button>
    </template>
  </ModalDialog>
</template>
