import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import CommandDialogs from './CommandDialogs.vue'
import { useGhost } from './ghost'
import CommandLine from './line/CommandLine.vue'
import { useCommanding } from './store'
import StoredCount from './stored/StoredCount.vue'

const CommandHistory = defineAsyncComponent(() => import('./history/CommandHistory.vue'))
const StoredCommands = defineAsyncComponent(() => import('./stored/StoredCommands.vue'))

export const feature: Feature = {
  dockTabs: [
    { id: 'commands', title: 'Commands', order: 10, component: CommandHistory },
    { id: 'stored', title: 'Stored', order: 15, component: StoredCommands, badge: StoredCount },
  ],
  dockFoot: [{ order: 10, component: CommandLine }],
  overlays: [{ order: 10, component: CommandDialogs }],
  earlyStores: [useGhost],
  shortcuts: [
    { keys: '/', description: 'Go to the command line', run: () => useCommanding().editLine() },
    {
      keys: 'Alt+K',
      description: 'Find a command, and fill in its form',
      run: () => useCommanding().openForm(),
    },
  ],
}
