<script setup lang="ts">
/** A plan is saved as a procedure, and opens from one. */
import { FolderOpen, Save } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { LibraryEntry } from '@shared/api/procedures'
import { messageOf } from '@shared/input/errors'
import { findName } from '@shared/text/names'
import { call, useTopic } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import { useNotices } from '../common/notices'
import NameDialog from '../procedures/NameDialog.vue'
import { usePlanSession } from './session'

const session = usePlanSession()
const library = useTopic('procedureLibrary')
const dialog = ref<'open' | 'save' | null>(null)
const name = ref('')
const problem = ref<string | null>(null)

const own = computed(() => library.value?.entries.filter(({ shipped }) => !shipped) ?? [])
const entries = computed(() => [
  ...own.value,
  ...(library.value?.entries.filter(({ shipped }) => shipped) ?? []),
])
const replaces = computed(
  () =>
    findName(
      name.value.trim(),
      own.value.map((entry) => entry.name),
    ) !== undefined,
)

function show(which: typeof dialog.value): void {
  dialog.value = which
  problem.value = null
}

async function open(entry: LibraryEntry): Promise<void> {
  try {
    await call('plan.open', await call('procedures.read', { name: entry.name, shipped: entry.shipped }))
    if (!entry.shipped) name.value = entry.name
    useNotices().show(`Opened ${entry.name} as the plan.`)
    show(null)
  } catch (error) {
    problem.value = messageOf(error)
  }
}

async function save(): Promise<void> {
  await call('plan.save', { name: name.value, replaces: replaces.value })
  useNotices().show(`Saved the plan as the procedure ${name.value}.`)
}
</script>

<template>
  <button type="button" @click="show('open')"><FolderOpen /> Open</button>
  <button type="button" :disabled="session.rows.length === 0" @click="show('save')"><Save /> Save</button>
  <ModalDialog
    v-if="dialog === 'open'"
    title="Open a procedure as the plan"
    :width-rem="44"
    @close="show(null)"
  >
    <p class="muted">
      It takes the place of the plan's rows; Undo brings them back. Loops and calls are written out. One with
      IF, LET, ON FAIL, FAULT, CLEAR or RECALIBRATE, or with a PARAM that has no default, cannot be a plan.
    </p>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <ul aria-label="Procedures">
      <li v-for="entry in entries" :key="`${entry.shipped} ${entry.name}`">
        <button type="button" class="quiet" @click="open(entry)">
          <b>{{ entry.name }}</b> <span class="muted small truncate">{{ entry.summary }}</span>
        </button>
      </li>
    </ul>
  </ModalDialog>
  <NameDialog
    v-if="dialog === 'save'"
    v-model="name"
    title="Save the plan as a procedure"
    :replaces="replaces"
    :save="save"
    @close="show(null)"
  />
</template>

<style scoped>
ul {
  padding: 0;
  list-style: none;
}
li button {
  justify-content: start;
  width: 100%;
}
</style>
