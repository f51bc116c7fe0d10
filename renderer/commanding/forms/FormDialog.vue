<script setup lang="ts">
/** Every command of the dictionary: search for one on the left, and fill in its form on the right. */
import { computed, nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue'
import { COMMANDS, type CommandName } from '@shared/dictionary/commands'
import { clamp } from '@shared/physics/angles'
import ModalDialog from '../../common/ModalDialog.vue'
import type { FormStart } from '../store'
import CommandForm from './CommandForm.vue'
import { searchCommands } from './search'

const { start } = defineProps<{ start: FormStart }>()
const emit = defineEmits<{ close: [] }>()
const id = useId()
const panes = useTemplateRef('panes')

const query = ref('')
const at = ref(start.at ?? '')
const found = computed(() => searchCommands(query.value))
const chosen = ref<CommandName | undefined>(start.name ?? found.value[0])
watch(found, ([first]) => (chosen.value = first))

function move(by: number): void {
  const position = chosen.value ? found.value.indexOf(chosen.value) : 0
  chosen.value = found.value[clamp(position + by, 0, found.value.length - 1)]
  reveal()
}

const reveal = (): void =>
  document.getElementById(`${id}-${chosen.value}`)?.scrollIntoView({ block: 'nearest' })

async function enterForm(name = chosen.value): Promise<void> {
  chosen.value = name
  await nextTick()
  panes.value?.querySelector<HTMLElement>('form :is(input, select)')?.focus()
}

onMounted(async () => {
  if (!start.name) return
  reveal()
  await enterForm()
})
</script>

<template>
  <ModalDialog title="Send a command" :width-rem="72" @close="emit('close')">
    <div ref="panes" class="panes">
      <div class="stack">
        <input
          v-model="query"
          role="combobox"
          aria-label="Search commands"
          placeholder="Search commands"
          autocomplete="off"
          aria-expanded="true"
          :aria-controls="id"
          :aria-activedescendant="chosen && `${id}-${chosen}`"
          @keydown.down.prevent="move(1)"
          @keydown.up.prevent="move(-1)"
          @keydown.enter.prevent="enterForm()"
        />
        <ul :id="id" class="grow" role="listbox" aria-label="Commands" tabindex="-1">
          <li
            v-for="name in found"
            :id="`${id}-${name}`"
            :key="name"
            role="option"
            :aria-selected="name === chosen"
            :title="COMMANDS[name].description"
            @click="enterForm(name)"
          >
            <span class="mono">{{ name }}</span>
            <span class="muted small truncate">{{ COMMANDS[name].description }}</span>
          </li>
        </ul>
      </div>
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
ul {
  overflow: auto;
  padding: 0;
}
li {
  display: grid;
  padding: 0.2rem 0.55rem;
  line-height: 1.25;
}
</style>
