import type { PlotsApi } from '@shared/api/plots'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const plotsFeature: (desk: MissionConsole) => Feature<PlotsApi> = () => ({ topics: {} })
