<script setup lang="ts">
import { ref } from 'vue'
import { parseCommand } from '@shared/dictionary/command-text'
import { useCommanding } from './store'

const commanding = useCommanding()
const text = ref('')

async function send(): Promise<void> {
  if (await commanding.submit(parseCommand(text.value), 'line')) text.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="send">
    <input v-model="text" class="mono grow" aria-label="Command line" placeholder="Type a command" />
  </form>
</template>
