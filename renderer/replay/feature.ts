import type { Feature } from '../shell/parts'
import ReplayButton from './ReplayButton.vue'
import ReplayHost from './ReplayHost.vue'
import { useReplay } from './store'

export const feature: Feature = {
  banners: [{ order: 10, component: ReplayHost }],
  railItems: [{ order: 30, component: ReplayButton }],
  shortcuts: [
    { keys: 'Alt+R', description: 'Replay the past', run: () => useReplay().open() },
    { keys: 'Alt+L', description: 'Return to live', run: () => useReplay().goLive() },
  ],
}
