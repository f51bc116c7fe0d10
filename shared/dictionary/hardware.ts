/** The names of the spacecraft's redundant and paired parts. */

export const ARRAYS = ['FRONT', 'BACK'] as const
export type ArrayName = (typeof ARRAYS)[number]

/** Transponders, SSPAs and 1553 buses each come as an A and a B. */
export const SIDES = ['A', 'B'] as const
export type Side = (typeof SIDES)[number]

export const SSPA_MODES = ['OFF', 'FRONT', 'BACK', 'LUMPED'] as const
export type SspaMode = (typeof SSPA_MODES)[number]

export const MEMORIES = ['RAM', 'EEPROM'] as const
export type Memory = (typeof MEMORIES)[number]

export const SUN_AXES = ['MINUS_Y', 'PLUS_Y'] as const
export type SunAxis = (typeof SUN_AXES)[number]

export const STICKS = [1, 2, 3, 4, 5, 6, 7, 8] as const
export type Stick = (typeof STICKS)[number]

/** Remote terminal addresses on the 1553 bus (assumed). */
export const SSPA_TERMINAL: Record<Side, number> = { A: 5, B: 6 }

export const RESET_DURATION_S = 10
export const EEPROM_WRITE_DURATION_S = 5

export function otherSide(side: Side): Side {
  return side === 'A' ? 'B' : 'A'
}

export function otherArray(array: ArrayName): ArrayName {
  return array === 'FRONT' ? 'BACK' : 'FRONT'
}

export function perArray<T>(make: (array: ArrayName) => T): Record<ArrayName, T> {
  return { FRONT: make('FRONT'), BACK: make('BACK') }
}

export function perSide<T>(make: (side: Side) => T): Record<Side, T> {
  return { A: make('A'), B: make('B') }
}

/** The crossed wiring lets one word serve both SSPAs, with nibble N always driving stick N. */
export function sspaFeeding(array: ArrayName, stick: number): Side {
  return stick <= 4 === (array === 'FRONT') ? 'A' : 'B'
}

/** The recorder takes the housekeeping of each whole minute, and keeps its packets for a week. */
export const RECORDING_PERIOD_S = 60
export const RECORDER_CAPACITY_BITS = 8e9
export const RECORDER_STARTING_BITS = 4e9
export const RECORDED_FOR_S = 7 * 86_400
