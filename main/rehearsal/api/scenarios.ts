import type { ScenariosApi } from '@shared/api/scenarios'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const scenariosFeature: (desk: MissionConsole) => Feature<ScenariosApi> = () => ({ topics: {} })
