import { ListChecks } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import RunBadge from './RunBadge.vue'
import RunBanner from './RunBanner.vue'
import TypedSteps from './TypedSteps.vue'

export const feature: Feature = {
  screens: [
    {
      id: 'procedures',
      title: 'Procedures',
      icon: ListChecks,
      order: 40,
      badge: RunBadge,
      component: defineAsyncComponent(() => import('./ProceduresScreen.vue')),
    },
  ],
  banners: [{ order: 40, component: RunBanner }],
  dockFoot: [{ order: 5, component: TypedSteps }],
  files: [{ extensions: ['.proc'], open: async (file) => (await import('./files')).takeFiles([file]) }],
}
