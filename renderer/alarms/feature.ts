import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import { useShell } from '../shell/store'
import AlarmCount from './AlarmCount.vue'
import AlarmSummary from './AlarmSummary.vue'
import LimitHost from './LimitHost.vue'
import { useLimits } from './limits'

const AlarmList = defineAsyncComponent(() => import('./AlarmList.vue'))

export const feature: Feature = {
  statusItems: [{ order: 90, component: AlarmSummary }],
  dockTabs: [{ id: 'alarms', title: 'Alarms', order: 30, component: AlarmList, badge: AlarmCount }],
  overlays: [{ order: 60, component: LimitHost }],
  earlyStores: [useLimits],
  shortcuts: [{ keys: 'Alt+A', description: 'Show the alarms', run: () => useShell().showDockTab('alarms') }],
}
