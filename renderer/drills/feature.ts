import { GraduationCap } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import { useClock } from '../shell/clock'
import type { Feature } from '../shell/parts'
import DrillBannerSlot from './DrillBannerSlot.vue'

export const feature: Feature = {
  screens: [
    {
      id: 'drills',
      title: 'Drills',
      icon: GraduationCap,
      order: 60,
      isAvailable: () => useClock().simulated,
      component: defineAsyncComponent(() => import('./DrillsScreen.vue')),
    },
  ],
  banners: [{ order: 60, component: DrillBannerSlot, mainWindowOnly: true }],
}
