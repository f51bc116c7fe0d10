<script setup lang="ts">
import { useTemplateRef } from 'vue'
import PanelCard from '../common/PanelCard.vue'
import { useDrafts } from './drafts'
import EditorPanel from './EditorPanel.vue'
import LibraryPanel from './LibraryPanel.vue'
import { useResults } from './results'
import RunPanel from './RunPanel.vue'
import { useSetup } from './setup'
import { useProcedures } from './store'

const FIRST_EXAMPLE = 'shipped/transponder-swap'

const drafts = useDrafts()
const procedures = useProcedures()
const setup = useSetup()
const editor = useTemplateRef('editor')
useResults().follow()
// An example shows the language better than an empty editor.
if (!drafts.openKey) drafts.openKey = FIRST_EXAMPLE
// After a reload only the key is at hand. One whose procedure has since gone is simply closed.
if (!drafts.saved) drafts.open(drafts.openKey).catch(() => (drafts.openKey = ''))

async function start(stepwise: boolean, fromLine?: number): Promise<void> {
  const { set, breakpoints } = setup
  if (drafts.content) await procedures.start({ ...drafts.content, stepwise, set, breakpoints, fromLine })
}
</script>

<template>
  <div class="procedures">
    <LibraryPanel />
    <EditorPanel
      v-if="drafts.content"
      ref="editor"
      :key="drafts.sitting"
      :content="drafts.content"
      @run="start(false, $event)"
    />
    <PanelCard v-else title="Editor">
      <div class="empty">
        <p>Choose a procedure from the library, or drop a .proc file here.</p>
        <p><button type="button" @click="procedures.openDraft('')">Write a new one</button></p>
      </div>
    </PanelCard>
    <RunPanel @start="start" @pick="editor?.revealStep($event)" />
  </div>
</template>

<style scoped>
.procedures {
  display: grid;
  grid-template: minmax(18rem, 1fr) / clamp(13rem, 17%, 20rem) minmax(0, 1fr) clamp(20rem, 27%, 34rem);
  gap: var(--gap);
}
.empty {
  gap: 1rem;
}
</style>
