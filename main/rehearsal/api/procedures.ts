import type { ProceduresApi } from '@shared/api/procedures'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const proceduresFeature: (desk: MissionConsole) => Feature<ProceduresApi> = () => ({ topics: {} })
