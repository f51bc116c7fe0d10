import { useClock } from '../shell/clock'
import type { Feature } from '../shell/parts'
import ClockBanner from './ClockBanner.vue'
import FastForwardHost from './FastForwardHost.vue'
import { useClockRun } from './store'

export const feature: Feature = {
  banners: [{ order: 5, component: ClockBanner }],
  overlays: [{ order: 5, component: FastForwardHost }],
  earlyStores: [useClockRun],
  shortcuts: [
    {
      keys: 'Alt+T',
      description: 'Fast-forward to an answer, a stored command, an event or a time',
      run: () => (useClockRun().isChoosing = useClock().simulated && useClock().canCommand),
    },
  ],
}
