import type { Feature } from '../shell/parts'
import FaultsButton from './FaultsButton.vue'
import { useFaultPanel } from './store'

export const feature: Feature = {
  railItems: [{ order: 20, component: FaultsButton }],
  shortcuts: [
    { keys: 'Alt+I', description: "Open the instructor's faults", run: () => useFaultPanel().show() },
  ],
}
