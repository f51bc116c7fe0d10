import { ChartLine } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import LivePlots from './LivePlots.vue'

export const feature: Feature = {
  screens: [
    {
      id: 'plots',
      title: 'Plots',
      icon: ChartLine,
      order: 30,
      component: defineAsyncComponent(() => import('./PlotsScreen.vue')),
    },
  ],
  operateSide: [{ order: 10, component: LivePlots }],
}
