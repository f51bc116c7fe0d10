import type { Feature } from '../shell/parts'
import { useValueMenu } from './value-menu'

export const feature: Feature = {
  earlyStores: [useValueMenu],
}
