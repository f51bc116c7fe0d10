import type { RecalibrationRecord } from '../records/recalibration'
import type { SweepPlan } from '../recalibration/sweep'

export interface RecalibrationView {
  /** The newest sweep. */
  run: RecalibrationRecord | null
  /** False also for a sweep that a procedure started: aborting the procedure ends that. */
  canAbort: boolean
  /** What a sweep started now would do, or what stands in its way. */
  next: (Pick<SweepPlan, 'array' | 'sticks'> & { durationS: number }) | { obstacle: string }
}
