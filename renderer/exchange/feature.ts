import { defineAsyncComponent } from 'vue'
import { InputError } from '@shared/input/errors'
import { useNotices } from '../common/notices'
import { useScenarioPicker } from '../scenarios/store'
import { useClock } from '../shell/clock'
import type { Feature } from '../shell/parts'
import ContactBanner from './ContactBanner.vue'
import { exportXtce } from './export-xtce'
import { importTrajectory } from './import-trajectory'

const ExchangePane = defineAsyncComponent(() => import('./ExchangePane.vue'))

async function openTrajectory(file: File): Promise<void> {
  if (!useClock().simulated) throw new InputError('this console has no simulator to fly a trajectory')
  useNotices().show(`Reading ${file.name}…`, 'standby')
  const trajectory = await importTrajectory(file)
  if (trajectory) useScenarioPicker().show({ trajectory })
}

export const feature: Feature = {
  dockTabs: [{ id: 'exchange', title: 'Exchange', order: 80, component: ExchangePane }],
  banners: [{ order: 40, component: ContactBanner }],
  actions: { 'export-xtce': exportXtce },
  files: [
    { extensions: ['.oem'], open: openTrajectory },
    {
      extensions: ['.pkt', '.ccsds', '.tlm'],
      recognises: async (file) => (await import('./open-packets')).holdsPackets(file),
      open: async (file) => (await import('./open-packets')).openPackets(file),
    },
  ],
}
