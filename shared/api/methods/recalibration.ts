import type { RecalibrationView } from '../recalibration'
import { takesNothing, topic } from '../declare'

export const recalibrationApi = {
  methods: {
    'recalibration.start': takesNothing,
    'recalibration.abort': takesNothing,
  },
  topics: {
    recalibration: topic<RecalibrationView>(),
  },
}

declare module '..' {
  interface Features {
    recalibration: typeof recalibrationApi
  }
}
