import { SatelliteDish } from '@lucide/vue'
import ControlPanels from '../panels/ControlPanels.vue'
import type { Feature } from '../shell/parts'
import BeamView from './BeamView.vue'
import { operateLayout } from './layout'
import ProcessorPanel from './ProcessorPanel.vue'

export const feature: Feature = {
  workspaces: [{ id: 'operate', title: 'Operate', icon: SatelliteDish, order: 10, layout: operateLayout }],
  panels: [{ id: 'controls', title: 'Controls', order: 10, component: ControlPanels, hasOwnCards: true }],
  operateViews: [{ id: 'beam', title: 'Beam', order: 10, component: BeamView }],
  operateSide: [
    { id: 'on-board', title: 'Tables on board', order: 20, component: ProcessorPanel, heightRem: 6.1 },
  ],
}
