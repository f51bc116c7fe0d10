import { Cable } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'

const component = defineAsyncComponent(() => import('./BusScreen.vue'))

export const feature: Feature = { screens: [{ id: 'bus', title: 'Bus', icon: Cable, order: 50, component }] }
