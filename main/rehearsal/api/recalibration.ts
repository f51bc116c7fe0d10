import type { RecalibrationApi } from '@shared/api/recalibration'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const recalibrationFeature: (desk: MissionConsole) => Feature<RecalibrationApi> = () => ({
  topics: {},
})
