<script setup lang="ts">
import { FilePlus, FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { RUN_LEVELS } from '@shared/procedure/results'
import { useTopic } from '../api/connection'
import { chooseFiles } from '../common/files'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import FolderButton from '../library/FolderButton.vue'
import { keyOf, useDrafts, type DraftKey } from './drafts'
import { takeFiles } from './files'
import { TABLE_EXTENSIONS, useProcedures } from './store'

const library = useTopic('procedureLibrary')
const drafts = useDrafts()
const procedures = useProcedures()

const groups = computed(() => {
  const entries = (library.value?.entries ?? []).map((entry) => ({ ...entry, key: keyOf(entry) }))
  const unlisted = Object.entries(drafts.unsaved)
    .filter(([key]) => !entries.some((entry) => entry.key === key))
    .map(([key, content]) => ({ key: key as DraftKey, name: content?.name, summary: 'Not yet saved' }))
  return [
    { title: 'Shipped', entries: entries.filter(({ shipped }) => shipped) },
    { title: 'Yours', entries: [...entries.filter(({ shipped }) => !shipped), ...unlisted] },
  ]
})

const open = async (): Promise<void> => takeFiles(await chooseFiles(`.proc,${TABLE_EXTENSIONS}`, true))
</script>

<template>
  <PanelCard title="Library" flush>
    <template #actions>
      <button
        type="button"
        class="icon"
        aria-label="New procedure"
        title="New procedure"
        @click="procedures.openDraft('')"
      >
        <FilePlus />
      </button>
      <button
        type="button"
        class="icon"
        aria-label="Open a file"
        title="Open a .proc file, with any tables that it uploads"
        @click="open"
      >
        <FolderOpen />
      </button>
      <FolderButton shelf="procedures" />
    </template>
    <div v-if="library" class="groups">
      <template v-for="{ title, entries } in groups" :key="title">
        <h3 class="muted small">{{ title }}</h3>
        <ul v-if="entries.length > 0" :aria-label="title">
          <li v-for="{ key, name, summary } in entries" :key="key">
            <button
              type="button"
              class="quiet"
              :aria-current="key === drafts.openKey"
              :title="summary"
              @click="drafts.open(key)"
            >
              <span class="row">
                <span class="truncate">{{ name }}</span>
                <span v-if="key in drafts.unsaved" class="muted small">unsaved</span>
                <span class="grow" />
                <StatusMark
                  v-if="procedures.run && procedures.run.name === name"
                  :level="RUN_LEVELS[procedures.run.status]"
                />
              </span>
              <span class="truncate muted small">{{ summary }}</span>
            </button>
          </li>
        </ul>
        <p v-else class="muted small">Write one, open a file, or save commands from the history.</p>
      </template>
      <p v-if="library.problem" class="error" role="alert">{{ library.problem }}</p>
    </div>
  </PanelCard>
</template>

<style scoped>
.groups {
  overflow: auto;
  padding: 0 4px 4px;
}
h3,
p {
  padding: 0.3rem 0.45rem 0.15rem;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
h3 {
  font-weight: 600;
}
ul {
  padding: 0 0 0.3rem;
  list-style: none;
}
li button {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0;
  width: 100%;
  height: auto;
  padding: 0.2rem 0.4rem;
  text-align: left;
}
li button[aria-current='true'] {
  background: var(--accent-soft);
}
</style>
