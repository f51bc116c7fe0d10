import { AudioWaveform } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'

export const feature: Feature = {
  screens: [
    {
      id: 'recalibrate',
      title: 'Recalibrate',
      icon: AudioWaveform,
      order: 25,
      component: defineAsyncComponent(() => import('./RecalibrateScreen.vue')),
    },
  ],
}
