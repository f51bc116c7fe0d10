import { CalendarClock } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import { usePlanning } from './mode'
import PlanningSlot from './PlanningSlot.vue'

const component = defineAsyncComponent(() => import('./PlanScreen.vue'))

export const feature: Feature = {
  screens: [{ id: 'plan', title: 'Plan', icon: CalendarClock, order: 70, component }],
  banners: [{ order: 45, component: PlanningSlot }],
  shortcuts: [
    {
      keys: 'Alt+Q',
      description: 'Add to the plan instead of sending, or stop',
      run: () => usePlanning().toggle(),
    },
  ],
}
