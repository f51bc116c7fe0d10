import type { Feature } from '../shell/parts'
import CommandHistory from './CommandHistory.vue'
import CommandLine from './CommandLine.vue'

export const feature: Feature = {
  dockTabs: [{ id: 'commands', title: 'Commands', order: 10, component: CommandHistory }],
  dockFoot: [{ order: 10, component: CommandLine }],
}
