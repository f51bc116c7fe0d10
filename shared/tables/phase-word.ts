/** The 32-bit phase word: eight 4-bit states, stick 1 in the top nibble. */
import { STICKS, type Side } from '../dictionary/hardware'

export const PHASE_STATES = 16
export const PHASE_STEP_DEG = 360 / PHASE_STATES
/** The 180° bit of sticks 5 to 8. */
const TRANSPONDER_B_INVERSION = 0x0000_8888

export function stickState(word: number, stick: number): number {
  return (word >>> (32 - 4 * stick)) & 0xf
}

export function wordToStates(word: number): number[] {
  return STICKS.map((stick) => stickState(word, stick))
}

export function statesToWord(states: readonly number[]): number {
  return states.reduce((word, state) => word * PHASE_STATES + state, 0)
}

export function withStickState(word: number, stick: number, state: number): number {
  return statesToWord(wordToStates(word).map((old, at) => (at === stick - 1 ? state : old)))
}

/** Tables hold transponder A's words. Applied to a word as sent, this gives the table's word back. */
export function wordForTransponder(word: number, transponder: Side): number {
  return transponder === 'B' ? (word ^ TRANSPONDER_B_INVERSION) >>> 0 : word
}
