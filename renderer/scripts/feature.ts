import type { Feature } from '../shell/parts'
import ScriptsItem from './ScriptsItem.vue'

export const feature: Feature = { statusItems: [{ order: 55, component: ScriptsItem }] }
