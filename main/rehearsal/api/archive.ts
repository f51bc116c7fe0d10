import type { ArchiveApi } from '@shared/api/archive'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const archiveFeature: (desk: MissionConsole) => Feature<ArchiveApi> = () => ({ topics: {} })
