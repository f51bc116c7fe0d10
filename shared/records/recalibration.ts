import type { SweepResult } from '../recalibration/result'
import type { Sweep } from '../recalibration/sweep'

/** One sweep's life. Times are the ground's. */
export interface RecalibrationRecord {
  startS: number
  firstReadingS: number
  lastReadingS: number
  sweep: Sweep
  stage: 'sweeping' | 'returning' | 'ended'
  result: SweepResult | null
  /** Why there is no result. */
  failure: string | null
  /** Whether telemetry has shown steering back with G&C. */
  isSteeringBack: boolean
}

export const STEERING_UNSEEN =
  'no telemetry has shown steering back with G&C, so the beam may still be in bypass; send PAC_GNC'
