import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import DerivedHost from './DerivedHost.vue'
import LivePlots from './LivePlots.vue'
import { PANEL_OF, titleFor } from './use-display'
import { useValueMenu } from './value-menu'

const PagePanel = defineAsyncComponent(() => import('./PagePanel.vue'))
const XyPanel = defineAsyncComponent(() => import('./XyPanel.vue'))
const OWN = { isRepeatable: true, titleFor }

export const feature: Feature = {
  operateSide: [{ id: PANEL_OF.plots, title: 'Live plots', order: 10, component: LivePlots, ...OWN }],
  panels: [
    { id: PANEL_OF.page, title: 'Values', order: 1, component: PagePanel, ...OWN },
    { id: PANEL_OF.xy, title: 'X–Y plot', order: 2, component: XyPanel, ...OWN },
  ],
  overlays: [{ order: 61, component: DerivedHost }],
  earlyStores: [useValueMenu],
}
