import { ChartLine } from '@lucide/vue'
import type { Feature } from '../shell/parts'
import { useTelemetry } from '../telemetry/store'
// Not loaded on demand: the first page has most of it already, and a second fetch would cost more.
import PlotsScreen from './PlotsScreen.vue'
import { usePlots } from './store'

export const feature: Feature = {
  screens: [{ id: 'plots', title: 'Plots', icon: ChartLine, order: 30, component: PlotsScreen }],
  earlyStores: [usePlots, useTelemetry],
}
