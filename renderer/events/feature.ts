import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'

const EventList = defineAsyncComponent(() => import('./EventList.vue'))

export const feature: Feature = {
  dockTabs: [{ id: 'events', title: 'Events', order: 20, component: EventList }],
}
