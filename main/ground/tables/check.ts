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

/**
 * By the ground's calibration, unless the plan brings its own. A file that says it is for the other array fails however
 * well it points, since either its label or the upload's is a mistake.
 */
export function checkUpload(
  { tables }: { tables: { calibration: Calibration } },
  plan: {
    array: ArrayName
    words: PhaseTable
    calibration?: Calibration | undefined
    statedArray?: ArrayName | undefined
  },
): UploadCheck {
  const check = checkTable(plan.words, plan.array, plan.calibration ?? tables.calibration)
  const { array, statedArray = array } = plan
  if (statedArray === array) return { passed: check.flagged.length === 0, text: describeCheck(check) }
  const stated = `Its file says that it is for the ${statedArray} array, not the ${array}.`
  return { passed: false, text: check.flagged.length > 0 ? `${stated} ${describeCheck(check)}` : stated }
}
