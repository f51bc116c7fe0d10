import type { Feature } from '../shell/parts'
import LeavingDialog from './LeavingDialog.vue'
import RehearsalsButton from './RehearsalsButton.vue'
import ResumeOffer from './ResumeOffer.vue'
import { useRehearsals } from './store'

export const feature: Feature = {
  railItems: [{ order: 40, component: RehearsalsButton }],
  banners: [{ order: 20, component: ResumeOffer, mainWindowOnly: true }],
  overlays: [{ order: 40, component: LeavingDialog }],
  actions: { rehearsals: () => (useRehearsals().isListOpen = true) },
}
