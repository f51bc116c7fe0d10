import { Presentation } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import { useClock } from '../shell/clock'
import type { Feature } from '../shell/parts'
import FaultsButton from './FaultsButton.vue'
import { useFaultPanel } from './store'

const isAvailable = (): boolean => useClock().instructing
const component = defineAsyncComponent(() => import('./FaultPanel.vue'))

export const feature: Feature = {
  panels: [{ id: 'faults', title: 'Faults', order: 60, component, isAvailable }],
  workspaces: [
    {
      id: 'instructor',
      title: 'Instructor',
      icon: Presentation,
      order: 70,
      isAvailable,
      layout: () => ({
        split: 'row',
        parts: [{ panels: ['faults'] }, { panels: ['live-plots', 'beam', 'attitude', 'link'] }],
      }),
      dock: () => ({
        split: 'row',
        parts: [{ panels: ['commands', 'stored'] }, { panels: ['events', 'alarms', 'notes'], share: 1.25 }],
      }),
    },
  ],
  railItems: [{ order: 20, component: FaultsButton }],
  shortcuts: [
    { keys: 'Alt+I', description: "Open the instructor's faults", run: () => useFaultPanel().show() },
  ],
}
