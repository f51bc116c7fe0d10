/** The table check's verdict on an upload, which can be had before anything is sent. */
import type { ArrayName } from '@shared/dictionary/hardware'
import type { Calibration } from '@shared/tables/calibration'
import { checkTable, describeCheck } from '@shared/tables/check'
import type { PhaseTable } from '@shared/tables/phase-table'

export interface UploadCheck {
  passed: boolean
  /** Whole sentences, with the worst figures and any likely cause. */
  text: string
}

/** By the ground's calibration, unless the plan brings its own. */
export function checkUpload(
  { tables }: { tables: { calibration: Calibration } },
  plan: { array: ArrayName; words: PhaseTable; calibration?: Calibration | undefined },
): UploadCheck {
  const check = checkTable(plan.words, plan.array, plan.calibration ?? tables.calibration)
  return { passed: check.flagged.length === 0, text: describeCheck(check) }
}
