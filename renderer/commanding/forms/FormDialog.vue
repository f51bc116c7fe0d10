<script setup lang="ts">
/** Every command of the dictionary: search for one on the left, and fill in its form on the right. */
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue'
import { COMMANDS, type CommandName } from '@shared/dictionary/commands'
import ModalDialog from '../../common/ModalDialog.vue'
import SearchList from '../../common/SearchList.vue'
import type { FormStart } from '../store'
import CommandForm from './CommandForm.vue'
import { searchCommands } from './search'

const { start } = defineProps<{ start: FormStart }>()
const emit = defineEmits<{ close: [] }>()
const panes = useTemplateRef('panes')

const query = ref('')
const at = ref(start.at ?? '')
const found = computed(() => searchCommands(query.value))
const chosen = ref<CommandName | undefined>(start.name ?? found.value[0])
watch(found, ([first]) => (chosen.value = first))

async function enterForm(name = chosen.value): Promise<void> {
  chosen.value = name
  await nextTick()
  panes.value?.querySelector<HTMLElement>('form :is(input, select)')?.focus()
}

onMounted(() => start.name && enterForm())
</script>

<template>
  <ModalDialog title="Send a command" :width-rem="72" @close="emit('close')">
    <div ref="panes" class="panes">
      <SearchList
        v-model:query="query"
        v-model:chosen="chosen"
        label="Search commands"
        list-label="Commands"
        :options="found"
        @pick="enterForm($event)"
      >
        <template #default="{ option }">
          <div class="command" :title="COMMANDS[option].description">
            <span class="mono">{{ option }}</span>
            <span class="muted small truncate">{{ COMMANDS[option].description }}</span>
          </div>
        </template>
      </SearchList>
      <CommandForm
        v-if="chosen"
        :key="chosen"
        v-model:at="at"
        :name="chosen"
        :args="chosen === start.name ? start.args : undefined"
        @sent="emit('close')"
      />
      <p v-else class="empty">No command matches. Try a part of its name, or a word such as “table”.</p>
    </div>
  </ModalDialog>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / 19rem minmax(0, 1fr);
  gap: 1.2rem;
  height: 38rem;
}
.command {
  display: grid;
}
</style>
