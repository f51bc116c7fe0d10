/** A calibration from a sheet's rows: each stick once, with its phases in degrees. */
import { STICKS, type ArrayName } from '../dictionary/hardware'
import { InputError } from '../input/errors'
import { RAD_PER_DEG } from '../physics/angles'
import { withRole, type Column, type Layout } from '../sheets/form'
import { withoutLabel } from '../sheets/grid'
import { rowsOf } from '../sheets/layout'
import { UNIT_NAMES, unitOf, withoutUnit, type Unit } from '../sheets/units'
import { quote } from '../text/names'
import { formatFixed } from '../text/numbers'
import { lineOf, numberCell, wholeCell, type SheetRow } from '../text/sheet'
import { MAX_PATH_PHASE_DEG, type ArrayCalibration } from './calibration'
import { COAX, RADIATED, WHOLE } from './calibration-form'
import { keepDownlink } from './frequency-rows'
import { keepArray, refuseTransponderB, unitInRemarks } from './sheet-labels'

export function calibrationOf(layout: Layout, array: ArrayName, notes: string[]): ArrayCalibration {
  if (layout.problem) throw layout.problem
  const line = layout.rows[0]?.line ?? 1
  keepArray(layout, array, notes)
  if (layout.rows.length === 0)
    throw new InputError(
      `there are no rows for the ${array} array; these are for the other`,
      layout.sheet ? { line } : {},
    )
  keepDownlink(layout, notes)
  refuseTransponderB(layout, 'calibration')
  const rows = inStickOrder(rowsOf(layout), array, notes)
  const phases = layout.columns.filter(({ role = '' }) => [COAX, RADIATED, WHOLE].includes(role))
  settleUnits(layout, phases, rows, notes)
  const [coax, radiated, whole] = [COAX, RADIATED, WHOLE].map((role) => withRole(phases, role))
  if (whole && (coax || radiated)) throw new InputError('a whole phase cannot stand beside one of its parts')
  if (whole) notes.push('with one phase a stick, it is kept as the coax phase, and the radiated phase is 0')
  const degreesOf = (row: SheetRow, column?: Column): number =>
    column?.role ? phaseCell(row, column.role, column.isUnitChosen ? column.unit : unitOfRow(row, column)) : 0
  return rows.map((row) => ({
    coaxDeg: degreesOf(row, coax ?? whole),
    radiatedDeg: degreesOf(row, radiated),
  }))
}

function inStickOrder(rows: readonly SheetRow[], array: ArrayName, notes: string[]): SheetRow[] {
  const isNumbered = rows[0]?.cells.stick !== undefined
  const texts = rows.map(({ cells }) => withoutLabel(cells.stick ?? ''))
  const first = texts.toSorted().join('') === '01234567' ? 0 : 1
  if (!isNumbered) notes.push('no column numbers the sticks, so they are taken in order from 1')
  if (first === 0) notes.push('the sticks are numbered from 0, so 0 is taken for stick 1')
  if (!isNumbered && rows.length > STICKS.length)
    throw new InputError(`there are ${rows.length} rows for 8 sticks, and no column stick`)
  const sticks = rows.map((row, at) =>
    isNumbered ? wholeCell(row, 'stick', first, first + 7, texts[at]) + 1 - first : at + 1,
  )
  return STICKS.map((stick) => {
    const [row, repeat] = rows.filter((_, at) => sticks[at] === stick)
    if (!row)
      throw new InputError(`stick ${stick} of the ${array} array is missing`, {
        line: rows.at(-1)?.line ?? 1,
      })
    if (!repeat) return row
    const hint =
      row.cells.array === undefined ? '; keep one row a stick, or give two arrays a column array' : ''
    throw new InputError(`stick ${stick} is also on line ${row.line}${hint}`, { line: repeat.line })
  })
}

function unitOfRow({ cells, line }: SheetRow, { unit, role }: Column): Unit | undefined {
  if (!cells.unit) return unit
  const own = unitOf(cells.unit)
  if (own !== 'deg' && own !== 'rad')
    throw new InputError(`${quote(cells.unit)} is not a unit of phase; use deg or rad`, { line })
  if (unit && unit !== own)
    throw new InputError(`${role} is said to be in both ${UNIT_NAMES[unit]} and ${UNIT_NAMES[own]}`, { line })
  return own
}

/** Gives a unit to each column that states none, or refuses where it could be either. */
function settleUnits(layout: Layout, phases: Column[], rows: readonly SheetRow[], notes: string[]): void {
  const statedIn = ({ role = '', unit }: Column): (Unit | undefined)[] =>
    rows.map(({ cells }) => unit ?? withoutUnit(cells[role] ?? '').unit ?? unitOf(cells.unit ?? ''))
  const open = phases.filter((column) => statedIn(column).includes(undefined))
  if (open.length === 0) return
  const stated = new Set(phases.flatMap(statedIn))
  const remark = stated.has('deg') && !stated.has('rad') ? undefined : unitInRemarks(layout)
  const cells = open.flatMap((column) =>
    rows.flatMap((row, at) => (statedIn(column)[at] ? [] : { row, role: column.role ?? '' })),
  )
  const values = cells.map(({ row, role }) => numberCell(row, role))
  // Nobody gives radians to one decimal, and no real cables all agree within six degrees.
  const isFine = values.some((value) => Math.abs(value * 10 - Math.round(value * 10)) > 1e-6)
  const looksRadian = !stated.has('deg') && isFine && values.every((value) => Math.abs(value) <= 6.3)
  const largest = values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0)
  const { row, role } = cells[values.indexOf(largest)] ?? {}
  if (!remark && largest !== 0 && (stated.has('rad') || looksRadian) && row && role) {
    const readings = `${largest}°, or ${largest} rad (${formatFixed(largest / RAD_PER_DEG, 1)}°)`
    throw new InputError(`${role} could be ${readings}; write (deg) or (rad) in its header`, {
      line: lineOf(row, role),
    })
  }
  // A column of mixed cells keeps each cell's own unit.
  for (const column of open)
    if (remark || statedIn(column).every((unit) => !unit)) column.unit = remark?.unit ?? 'deg'
  const why = remark ? `as line ${remark.line} says` : 'since no unit is given'
  notes.push(
    `took ${open.map(({ role }) => role).join(' and ')} to be in ${UNIT_NAMES[remark?.unit ?? 'deg']}, ${why}`,
  )
}

/** In degrees. The cell may carry its own unit. */
export function phaseCell(row: SheetRow, column: string, declared?: Unit): number {
  const cell = row.cells[column] ?? ''
  const line = lineOf(row, column)
  const { text, unit = declared } = withoutUnit(cell)
  if (declared && unit !== declared)
    throw new InputError(`${column} ${quote(cell)} stands in a column of ${UNIT_NAMES[declared]}`, { line })
  const phaseDeg = numberCell(row, column, text) / (unit === 'rad' ? RAD_PER_DEG : 1)
  if (Math.abs(phaseDeg) <= MAX_PATH_PHASE_DEG) return phaseDeg
  throw new InputError(`${column} ${phaseDeg} is outside ±${MAX_PATH_PHASE_DEG}°`, { line })
}
