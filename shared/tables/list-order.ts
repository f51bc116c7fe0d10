/** A bare list is taken in order from −60°, which its remarks must not deny. */
import { InputError } from '../input/errors'
import { MAX_SCAN_DEG } from '../physics/steering'
import type { SheetRow } from '../text/sheet'
import { TABLE_ENTRIES } from './phase-table'

/** The first whole number in a comment. */
const LABEL = /(?:\/[/*]|[#;!])[^\d\n]{0,40}?([-+]?\d+)(?!\w*[x\d]|\.\d*[1-9])/
const DOWNWARD = /(?<![-\d])\+?60\D{0,10}?(?:to|\.\.|…|→) ?-60(?!\d)/
/** Fewer numbered comments than this may be about anything. */
const MIN_LABELS = 8

export function refuseOtherOrder(rows: readonly SheetRow[], text: string): void {
  const lines = text.replace(/[−–]/g, '-').split('\n')
  const labels = [...new Set(rows.map(({ line }) => line))].flatMap((line) => {
    const key = Number(LABEL.exec(lines[line - 1] ?? '')?.[1])
    return key >= -MAX_SCAN_DEG && key <= TABLE_ENTRIES ? { line, key } : []
  })
  const areKeys = labels.length >= MIN_LABELS && new Set(labels.map(({ key }) => key)).size === labels.length
  const fall = areKeys ? labels.find(({ key }, at) => key < (labels[at - 1]?.key ?? -Infinity)) : undefined
  const line = fall?.line ?? lines.findIndex((one) => DOWNWARD.test(one)) + 1
  if (line > 0)
    throw new InputError(
      `the words could run from −${MAX_SCAN_DEG}° to +${MAX_SCAN_DEG}°, or in the other order that the remarks give; put the index or angle beside each`,
      { line },
    )
}
