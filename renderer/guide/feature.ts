import { defineAsyncComponent, h, type FunctionalComponent } from 'vue'
import type { Feature } from '../shell/parts'
import GuideOffer from './GuideOffer.vue'
import { useGuide } from './store'
import TermTip from './TermTip.vue'

const GuidedPass = defineAsyncComponent(() => import('./GuidedPass.vue'))
const GlossaryDialog = defineAsyncComponent(() => import('./GlossaryDialog.vue'))
const pass: FunctionalComponent = () => useGuide().stepNumber !== null && h(GuidedPass)
const glossary: FunctionalComponent = () => useGuide().isGlossaryOpen && h(GlossaryDialog)

export const feature: Feature = {
  railItems: [{ order: 10, component: GuideOffer }],
  banners: [{ order: 70, component: pass }],
  overlays: [
    { order: 70, component: glossary },
    { order: 71, component: TermTip },
  ],
  shortcuts: [{ keys: 'Alt+G', description: 'Open the glossary', run: () => useGuide().openGlossary() }],
  actions: { 'guided-pass': () => useGuide().begin(), glossary: () => useGuide().openGlossary() },
}
