import type { DrillsApi } from '@shared/api/drills'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const drillsFeature: (desk: MissionConsole) => Feature<DrillsApi> = () => ({ topics: {} })
