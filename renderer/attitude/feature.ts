import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'

const component = defineAsyncComponent(() => import('./AttitudeView.vue'))

export const feature: Feature = {
  operateViews: [{ id: 'attitude', title: 'Attitude', order: 20, component }],
}
