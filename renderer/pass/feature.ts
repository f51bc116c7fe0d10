import { Orbit } from '@lucide/vue'
import { defineAsyncComponent, type Component } from 'vue'
import type { Layout } from '@shared/workspaces/layout'
import type { Feature, View } from '../shell/parts'
import { useContact } from './contact'

const panel = (id: string, title: string, order: number, load: () => Promise<Component>): View => ({
  id,
  title,
  order,
  component: defineAsyncComponent(load),
})

const layout = (): Layout => ({
  split: 'row',
  parts: [
    { panels: ['track'], rem: 23 },
    {
      split: 'column',
      share: 3,
      parts: [{ panels: ['pass-signal', 'out-of-contact'] }, { panels: ['recorder'], rem: 8.6 }],
    },
    { split: 'column', share: 1.15, parts: [{ panels: ['sky'] }, { panels: ['orbit'] }] },
  ],
})

export const feature: Feature = {
  workspaces: [{ id: 'pass', title: 'Pass', icon: Orbit, order: 75, layout }],
  panels: [
    panel('track', 'Track', 70, () => import('./TrackPanel.vue')),
    panel('pass-signal', 'Signal and Doppler', 71, () => import('./SignalPanel.vue')),
    panel('out-of-contact', 'Out of contact', 75, () => import('./GapsPanel.vue')),
    panel('sky', 'Sky', 72, () => import('./SkyPanel.vue')),
    panel('orbit', 'Orbit from Earth', 73, () => import('./OrbitPanel.vue')),
    panel('recorder', 'Recorder', 74, () => import('./RecorderPanel.vue')),
  ],
  earlyStores: [useContact],
}
