import type { BusApi } from '@shared/api/bus'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const busFeature: (desk: MissionConsole) => Feature<BusApi> = () => ({ topics: {} })
