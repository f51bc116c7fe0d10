import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import { useShell } from '../shell/store'
import AlarmCount from './AlarmCount.vue'
import AlarmSummary from './AlarmSummary.vue'

const AlarmList = defineAsyncComponent(() => import('./AlarmList.vue'))

export const feature: Feature = {
  statusItems: [{ order: 90, component: AlarmSummary }],
  dockTabs: [{ id: 'alarms', title: 'Alarms', order: 30, component: AlarmList, badge: AlarmCount }],
  shortcuts: [{ keys: 'Alt+A', description: 'Show the alarms', run: () => useShell().showDockTab('alarms') }],
}
