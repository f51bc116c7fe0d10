<script setup lang="ts">
import { ref } from 'vue'
import { useDrafts } from './drafts'
import NameDialog from './NameDialog.vue'

const emit = defineEmits<{ close: [] }>()
const drafts = useDrafts()
const name = ref(`${drafts.saved ? 'my-' : ''}${drafts.content?.name}`)
</script>

<template>
  <NameDialog
    v-model="name"
    title="Save to your library"
    :save="() => drafts.save(name, true)"
    @close="emit('close')"
  />
</template>
