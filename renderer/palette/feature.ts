import { defineAsyncComponent, h, type FunctionalComponent } from 'vue'
import type { Feature } from '../shell/parts'
import { usePalette } from './store'

const PaletteDialog = defineAsyncComponent(() => import('./PaletteDialog.vue'))
const palette: FunctionalComponent = () => usePalette().isOpen && h(PaletteDialog)
const open = (): boolean => (usePalette().isOpen = true)

export const feature: Feature = {
  overlays: [{ order: 80, component: palette }],
  shortcuts: [{ keys: 'Ctrl+K', description: 'Find anything', run: open }],
  actions: { find: open },
}
