import type { TablesApi } from '@shared/api/tables'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const tablesFeature: (desk: MissionConsole) => Feature<TablesApi> = () => ({ topics: {} })
