import { defineAsyncComponent } from 'vue'
import { useClock } from '../shell/clock'
import type { Feature } from '../shell/parts'

export const feature: Feature = {
  operateViews: [
    {
      id: 'test-equipment',
      title: 'Analyser',
      order: 40,
      component: defineAsyncComponent(() => import('./AnalyserView.vue')),
      isAvailable: () => useClock().scenario?.link === 'hardline',
    },
  ],
}
