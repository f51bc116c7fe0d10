import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import { useNoteDraft } from './store'

export const feature: Feature = {
  dockTabs: [
    {
      id: 'notes',
      title: 'Notes',
      order: 50,
      component: defineAsyncComponent(() => import('./NoteList.vue')),
    },
  ],
  shortcuts: [{ keys: 'Alt+N', description: 'Write a note', run: () => useNoteDraft().begin() }],
}
