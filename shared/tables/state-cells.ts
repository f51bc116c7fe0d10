/** The states of the eight sticks, written as numbers, bits or angles. */
import { InputError } from '../input/errors'
import { modulo, RAD_PER_DEG } from '../physics/angles'
import { withoutUnit, type Unit } from '../sheets/units'
import { quote } from '../text/names'
import { readNumber } from '../text/numbers'
import { PHASE_STATES, PHASE_STEP_DEG } from './phase-word'

/** Enough for 22.5° rounded to a whole degree. */
const STEP_TOLERANCE_DEG = 0.51

/** Null for an angle that lies between two states. */
function stateOfAngle(angleDeg: number): number | null {
  const steps = Math.round(angleDeg / PHASE_STEP_DEG)
  return Math.abs(angleDeg - steps * PHASE_STEP_DEG) <= STEP_TOLERANCE_DEG
    ? modulo(steps, PHASE_STATES)
    : null
}

const decimalOf = (text: string): number | undefined => readNumber(text.replace(',', '.'))

/** Without a unit: 0 to 15, one hex digit, or a number that is marked as hex, bits or an angle. */
export function readState(cell: string, stick: number, declared?: Unit): number {
  const { text, unit = declared } = withoutUnit(cell)
  const refuse = (cause: string): never => {
    throw new InputError(`stick ${stick}: ${quote(cell)} is not ${cause}`)
  }
  if (unit === 'deg' || unit === 'rad') {
    const state = stateOfAngle((decimalOf(text) ?? NaN) / (unit === 'rad' ? RAD_PER_DEG : 1))
    return state ?? refuse(`a multiple of ${PHASE_STEP_DEG}°`)
  }
  const bits =
    unit === 'bin'
      ? /^(?:0b|4'b)?([01]{1,4})b?$/i.exec(text)
      : /^(?:0b|4'b)([01]{1,4})$|^([01]{4})b$/i.exec(text)
  if (bits) return parseInt(bits[1] ?? bits[2] ?? '', 2)
  if (unit === 'bin') return refuse('four bits')
  const hex = /^(?:\$|4'h)?0?([\da-f])h?$/i.exec(text)?.[1]
  const isBare = unit === 'hex' && !/^0x/i.test(text)
  const state = hex ? parseInt(hex, 16) : isBare ? undefined : readNumber(text.replace(/,0+$/, ''))
  if (state !== undefined && Number.isInteger(state) && state >= 0 && state < PHASE_STATES) return state
  return refuse(unit === 'hex' ? 'one hex digit' : `a state from 0 to ${PHASE_STATES - 1}`)
}

/** What states that name no unit are written in, if not as plain numbers. The greater number of cells decides. */
export function unitOfStates(cells: readonly string[]): Unit | undefined {
  const values = cells.map((cell) => decimalOf(cell) ?? 0)
  const count = (test: (value: number, at: number) => boolean): number => values.filter(test).length
  const plain = count(
    (value) => Number.isInteger(value) && value > 1 && value < PHASE_STATES && value !== 10 && value !== 11,
  )
  // A spreadsheet drops the leading zeros of bits, which leaves 1010 and 101 to show them.
  if (count((_, at) => /^[01]{3,4}$/.test(cells[at] ?? '')) > plain) return 'bin'
  if (count((value) => Math.abs(value) >= PHASE_STATES && stateOfAngle(value) !== null) > plain) return 'deg'
  const isRadians = (value: number): boolean =>
    !Number.isInteger(value) && stateOfAngle(value / RAD_PER_DEG) !== null
  return count(isRadians) > cells.length / 2 ? 'rad' : undefined
}
