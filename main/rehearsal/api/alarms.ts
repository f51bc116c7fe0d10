import type { AlarmsApi } from '@shared/api/alarms'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const alarmsFeature: (desk: MissionConsole) => Feature<AlarmsApi> = () => ({ topics: {} })
