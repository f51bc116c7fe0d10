import type { Feature } from '../shell/parts'
import EventList from './EventList.vue'

export const feature: Feature = {
  dockTabs: [{ id: 'events', title: 'Events', order: 20, component: EventList }],
}
