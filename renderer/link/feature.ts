import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'

const component = defineAsyncComponent(() => import('./LinkView.vue'))

export const feature: Feature = { operateViews: [{ id: 'link', title: 'Link', order: 30, component }] }
