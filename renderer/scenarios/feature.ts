import type { Feature } from '../shell/parts'
import ScenarioButton from './ScenarioButton.vue'
import { useScenarioPicker } from './store'

export const feature: Feature = {
  statusItems: [{ order: 10, component: ScenarioButton }],
  actions: { 'new-rehearsal': () => useScenarioPicker().show() },
  files: [{ extensions: ['.yaml', '.yml'], open: (file) => useScenarioPicker().openFile(file) }],
}
