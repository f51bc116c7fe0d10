/** What every trajectory file comes down to: segments of state vectors, in km and km/s, in EME2000. */
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { readNumber } from '@shared/text/numbers'
import type { Centre } from './centres'

/** TT, position and velocity. */
export const ROW_LENGTH = 7

export interface Segment {
  centre: Centre
  /** The usable span. Rows beyond it only serve the interpolation. */
  fromTtS: number
  toTtS: number
  rows: Float64Array
}

export interface StateTable {
  /** The object that the file describes. */
  name: string
  /** In order of time, and not overlapping. */
  segments: Segment[]
}

/** A table, and how its file was read. */
export interface ReadTable extends StateTable {
  frames: string[]
  warnings: string[]
}

/** Takes the share of the file that has been read. */
export type OnProgress = (share: number) => void

export function readComponent(text: string): number {
  // Fortran writes a double's exponent with a D.
  const value = readNumber(text) ?? readNumber(text.replace(/(?<=\d)d(?=[+-]\d)/i, 'e'))
  if (value === undefined) throw new InputError(`${quote(text)} is not a number`)
  return value
}
