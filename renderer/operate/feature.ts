import { SatelliteDish } from '@lucide/vue'
import type { Feature } from '../shell/parts'
import BeamView from './BeamView.vue'
import OperateScreen from './OperateScreen.vue'
import ProcessorPanel from './ProcessorPanel.vue'

export const feature: Feature = {
  screens: [{ id: 'operate', title: 'Operate', icon: SatelliteDish, order: 10, component: OperateScreen }],
  operateViews: [{ id: 'beam', title: 'Beam', order: 10, component: BeamView }],
  operateSide: [{ order: 20, component: ProcessorPanel }],
}
