<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { MAX_REMARK_LENGTH } from '@shared/api/alarms'
import type { AnyAlarmName } from '@shared/dictionary/limit-alarms'
import { call } from '../api/connection'

const { name } = defineProps<{ name: AnyAlarmName }>()
const emit = defineEmits<{ close: [] }>()
const text = ref('')
const input = useTemplateRef('input')
onMounted(() => input.value?.focus())

async function add(): Promise<void> {
  if (text.value.trim() !== '') await call('alarms.comment', { name, text: text.value })
  emit('close')
}
</script>

<template>
  <form class="row" @submit.prevent="add" @keydown.esc.stop="emit('close')">
    <input ref="input" v-model="text" class="grow" aria-label="Comment" :maxlength="MAX_REMARK_LENGTH" />
    <button type="submit">Add</button>
  </form>
</template>
