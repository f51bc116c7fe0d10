import type { Layout } from '@shared/workspaces/layout'
import { partsOf } from '../shell/features'

export function operateLayout(): Layout {
  const side = partsOf(({ operateSide }) => operateSide)
  return {
    split: 'row',
    parts: [
      { panels: ['controls'], rem: 23.4 },
      { panels: partsOf(({ operateViews }) => operateViews).map(({ id }) => id), share: 1.15 },
      { split: 'column', parts: side.map(({ id, heightRem }) => ({ panels: [id], rem: heightRem })) },
    ],
  }
}
