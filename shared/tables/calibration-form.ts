/** The columns of a calibration, by name or by what they hold. */
import { STICKS, type ArrayName } from '../dictionary/hardware'
import { withRole, type Column, type Meaning, type SheetForm } from '../sheets/form'
import type { Grid } from '../sheets/grid'
import { plainHeader, wordsAndUnit } from '../sheets/units'
import { countsThrough, inferLabels, meaningWithArray, numbersOf, unusedNumbers } from './sheet-labels'

export const COAX = 'coax phase'
export const RADIATED = 'radiated phase'
/** One phase a stick: the sum of the other two, which is all that a table depends on. */
export const WHOLE = 'whole phase'

const USUAL: [string, RegExp][] = [
  ['array', /^(?:array|antenna)$/],
  ['stick', /^(?:stick|element)$/],
  [COAX, /^(?:phi_?|φ_?)?coax(?:_?phase)?(?:_?deg)?$/],
  [RADIATED, /^(?:phi_?|φ_?)?rad(?:iated)?(?:_?phase)?(?:_?deg)?$/],
]
/** A correction or a lag has the opposite sign, and is not among these. */
const SYNONYMS: [string, RegExp][] = [
  [
    COAX,
    /^(?:coax|coaxial|cable|cables|coax_cable|coaxial_cable|feed|feedline|feed_line|feed_cable|harness)(?:_path)?(?:_s_21)?$/,
  ],
  [
    RADIATED,
    /^(?:rad|radiated|radiation|radiating|radiator|radiated_element|radiating_element|near_field|far_field)$/,
  ],
  [WHOLE, /^(?:|total|sum|path|total_path|net|combined|whole|cal|calibration|stick|element)$/],
]
const PHASE_WORD = /^(?:phases?|phi|φ|ph|offsets?|insertion)$/
const STICK = /^(?:(?:antenna_)?(?:sticks?|elements?|stick_element)|elem|el|channel|ch|n)(?:_n|_index)?$/
/** Columns that are known to hold no phase. */
const HARMLESS =
  /(?:^|_)(?:amp|mag|gain|loss|db|power|level|freq|[gm]hz|temp|uncert|sigma|σ|std|tol|date|time|serial|sn|s_n|length|vswr|port|row|note|comment)/

function meaningOf(header: string): Meaning | undefined {
  const usual = USUAL.find(([, pattern]) => pattern.test(header))?.[0]
  if (usual) return { role: usual, unit: header.endsWith('deg') ? 'deg' : undefined, isUsual: true }
  const { words, unit } = wordsAndUnit(header)
  if (STICK.test(words.join('_')) && !unit) return { role: 'stick' }
  const name = words.filter((word) => !PHASE_WORD.test(word)).join('_')
  // S21 has a size as well, so its header must say that this is the phase.
  if (/^(?:(?:ang|angle|arg)_)?s_21(?:_angle)?$/.test(name))
    return unit || name !== 's_21' || words.some((word) => PHASE_WORD.test(word))
      ? { role: WHOLE, unit }
      : undefined
  const role = SYNONYMS.find(([, pattern]) => pattern.test(name))?.[0]
  const isPhase = words.length > 0 || unit === 'deg'
  return role && isPhase ? { role, unit } : undefined
}

function inferPhases(columns: Column[], { delimiter }: Grid): void {
  const phases = unusedNumbers(columns)
  const [first = [], second = [], third] = phases.map(numbersOf)
  const isSum =
    phases.length === 3 &&
    third?.every((sum, at) => Math.abs((first[at] ?? 0) + (second[at] ?? 0) - sum) < 0.11)
  // Between commas, "-15,3" is two whole phases or one with a decimal comma.
  const mayBeOne =
    delimiter === ',' &&
    phases.every(({ cells }, at) => cells.every((cell) => (at > 0 ? /^\d+$/ : /^\D?\d+$/).test(cell)))
  const roles =
    phases.length === 1 ? [WHOLE] : (phases.length === 2 && !mayBeOne) || isSum ? [COAX, RADIATED] : []
  roles.forEach((role, at) => Object.assign(phases[at] as Column, { role, isInferred: true }))
}

/** Where the cables' phases come from elsewhere, radiated phases alone are enough. */
export function calibrationForm(array?: ArrayName, hasCables = false): SheetForm {
  return {
    keys: ['stick'],
    values: { [COAX]: ['deg', 'rad'], [RADIATED]: ['deg', 'rad'], [WHOLE]: ['deg', 'rad'] },
    meaningOf: (header) => meaningWithArray(header, 'phase', meaningOf),
    infer(columns, grid, hasHeader) {
      inferLabels(columns, array)
      const [coax, whole] = [withRole(columns, COAX), withRole(columns, WHOLE)]
      // Beside phase_coax, phase_rad is the radiated phase and not radians.
      if (coax && whole && plainHeader(coax.header).replace('coax', 'rad') === plainHeader(whole.header))
        Object.assign(whole, { role: RADIATED, unit: undefined })
      if (coax && withRole(columns, RADIATED))
        for (const column of columns) if (column.role === WHOLE) column.role = undefined
      const rowCount = columns[0]?.cells.length ?? 0
      if (rowCount < STICKS.length - 1 || rowCount > 2 * STICKS.length + 1) return
      const stick = unusedNumbers(columns).find(
        (column) => countsThrough(column, 1, 8) || countsThrough(column, 0, 7),
      )
      if (stick && !withRole(columns, 'stick')) Object.assign(stick, { role: 'stick', isInferred: true })
      if (!hasHeader) inferPhases(columns, grid)
    },
    lacks(columns) {
      const has = (role: string): boolean => withRole(columns, role) !== undefined
      const unknown = unusedNumbers(columns).filter(({ header }) => !HARMLESS.test(plainHeader(header)))
      // A column that is not understood may be the other phase, or the sticks in another order.
      const isClear = unknown.every(({ isInferred }) => isInferred === false)
      const isWhole = has(WHOLE) && !has(COAX) && !has(RADIATED) && isClear
      const isInOrder = columns[0]?.cells.length === STICKS.length && isClear
      const missing = [
        ...(has('stick') || isInOrder ? [] : ['stick']),
        ...(has(COAX) || isWhole || hasCables ? [] : ['coax_deg']),
        ...(has(RADIATED) || isWhole ? [] : ['rad_deg']),
      ]
      return missing.length === 0 ? null : `the column${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`
    },
  }
}
