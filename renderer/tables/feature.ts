import { Table2 } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../shell/parts'
import { TABLE_EXTENSIONS } from './extensions'
import UploadBadge from './UploadBadge.vue'

const component = defineAsyncComponent(() => import('./TablesScreen.vue'))

export const feature: Feature = {
  screens: [{ id: 'tables', title: 'Tables', icon: Table2, order: 20, component, badge: UploadBadge }],
  files: [
    { extensions: TABLE_EXTENSIONS, open: async (file) => (await import('./files')).openTableFile(file) },
  ],
}
