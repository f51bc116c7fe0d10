import type { Feature } from '../shell/parts'
import LivePlots from './LivePlots.vue'

export const feature: Feature = {
  operateSide: [{ order: 10, component: LivePlots }],
}
