import type { InstructorApi } from '@shared/api/instructor'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const instructorFeature: (desk: MissionConsole) => Feature<InstructorApi> = () => ({ topics: {} })
