/** Carries one client's edits over to a workbench that another has changed meanwhile. */
import { perArray } from '../dictionary/hardware'
import type { Draft, Workbench } from './methods/tables'
import { MAX_NAME_LENGTH } from './tables'

const EDITED = 'Edit of '

/** A name must not go on standing for words that it no longer has. */
export const editedName = (name: string): string =>
  name.startsWith(EDITED) ? name : (EDITED + name).slice(0, MAX_NAME_LENGTH).trim()

const isEqual = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)
const pick = <T>(kept: T, from: T, to: T): T => (isEqual(from, to) ? kept : to)

function editCalibration(...[kept, from, to]: Draft['calibration'][]): Draft['calibration'] {
  if (!kept || !from || !to) return pick(kept, from, to) ?? null
  const sticks = to.sticks.map((stick, at) => {
    const [keptStick = stick, fromStick = stick] = [kept.sticks[at], from.sticks[at]]
    return {
      coaxDeg: pick(keptStick.coaxDeg, fromStick.coaxDeg, stick.coaxDeg),
      radiatedDeg: pick(keptStick.radiatedDeg, fromStick.radiatedDeg, stick.radiatedDeg),
    }
  })
  const name = pick(kept.name, from.name, to.name)
  const isAsNamed = [kept, to].some((one) => one.name === name && isEqual(one.sticks, sticks))
  return { name: isAsNamed ? name : editedName(name), sticks }
}

function editDraft(kept: Draft, from: Draft, to: Draft): Draft {
  if (isEqual(from, to)) return kept
  const words = to.words.map((word, index) =>
    word === from.words[index] ? (kept.words[index] ?? word) : word,
  )
  const name = pick(kept.name, from.name, to.name)
  const isAsNamed = [kept, to].some((one) => one.name === name && isEqual(one.words, words))
  return {
    name: isAsNamed ? name : editedName(name),
    words,
    calibration: editCalibration(kept.calibration, from.calibration, to.calibration),
  }
}

/** Entry by entry and phase by phase. Where both changed the same one, `to` has it. */
export function withEdits(kept: Workbench, from: Workbench, to: Workbench): Workbench {
  return {
    array: to.array,
    drafts: perArray((array) => editDraft(kept.drafts[array], from.drafts[array], to.drafts[array])),
  }
}
