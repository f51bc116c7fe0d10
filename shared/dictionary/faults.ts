/** What an instructor can break. Each fault acts on the hardware model and shows only by its effects. */
import { ARRAYS, SIDES } from './hardware'
import { DSS_NUMBERS, MAX_WEATHER } from '../records/pass'
import { keysOf } from '../text/names'
import { tableIndex } from './commands'
import { choice, number, type Fields, type ValuesOf } from './fields'

export interface FaultDefinition {
  description: string
  args: Fields
}

const bus = choice(SIDES, 'Which bus')
const sspa = choice(SIDES, 'Which amplifier')
const array = choice(ARRAYS, 'Which array')
const stick = number('u8', 'Which stick', { min: 1, max: 8 })
const bit = number('u8', 'Which bit; 0 is the least significant', { max: 31 })
const dss = choice(DSS_NUMBERS.map(String), 'Which dish')
const spoiling = {
  skip: number('u16', 'Packets to let through first', { default: 0 }),
  count: number('u16', 'Packets to spoil', { min: 1, default: 1 }),
}

export const FAULTS = {
  BUS_DEAD: { description: 'A 1553 bus carries nothing', args: { bus } },
  BUS_NOISE: {
    description: 'A 1553 bus flips a bit in some of its words',
    args: { bus, rate: number('f64', 'The share of words corrupted', { min: 0, max: 1 }) },
  },
  SSPA_FAIL: { description: 'An SSPA neither radiates nor answers on the bus', args: { sspa } },
  STUCK_BIT: {
    description: "One bit of an SSPA's phase register is stuck",
    args: { sspa, bit, value: number('u8', 'The value it is stuck at', { max: 1 }) },
  },
  STICK_DEAD: { description: 'One stick does not radiate', args: { array, stick } },
  STICK_DRIFT: {
    description: "One stick's cable changes its phase",
    args: { array, stick, degrees: number('f64', 'Added to its phase', { unit: '°', min: -360, max: 360 }) },
  },
  CABLE_SWAP: {
    description: "Two sticks have each other's cable",
    args: { array, stick, other: { ...stick, description: 'The stick that it is swapped with' } },
  },
  NO_INVERSION: { description: 'The flight software does not invert the word for transponder B', args: {} },
  XPDR_SWAP: { description: 'Fault protection switches to the other transponder', args: {} },
  EPHEMERIS_LOST: { description: 'G&C loses its time or ephemeris', args: {} },
  ATTITUDE_BIAS: {
    description: 'Earth is not where G&C estimates it',
    args: {
      az: number('f64', 'True azimuth less the estimate', { unit: '°', min: -180, max: 180, default: 0 }),
      el: number('f64', 'True elevation less the estimate', { unit: '°', min: -90, max: 90, default: 0 }),
    },
  },
  RAM_UPSET: {
    description: 'One bit of a RAM table flips',
    args: { table: choice(ARRAYS, "Which array's table"), index: tableIndex('Which entry'), bit },
  },
  UPLINK_DROP: { description: 'Command packets are lost on the way', args: spoiling },
  UPLINK_CORRUPT: { description: 'Command packets arrive with a bit flipped', args: spoiling },
  RESET: { description: 'The processor resets', args: {} },
  RESET_DURING_WRITE: {
    description: 'The processor resets in the middle of the next EEPROM write',
    args: {},
  },
  RAIN: {
    description: 'A dish has other weather than was predicted; it needs tracks',
    args: { dss, weather: number('f64', 'The percentile of air loss', { min: 0, max: MAX_WEATHER }) },
  },
  STATION_DOWN: { description: 'A dish neither receives nor transmits; it needs tracks', args: { dss } },
} satisfies Record<string, FaultDefinition>

export type FaultName = keyof typeof FAULTS
export const FAULT_NAMES = keysOf(FAULTS)

/** These happen once. Nothing of them stays in force, so there is nothing to clear. */
export const MOMENTARY_FAULTS: readonly FaultName[] = ['XPDR_SWAP', 'RAM_UPSET', 'RESET']

/** These act on a dish, which only a scenario with tracks has. */
export const DISH_FAULTS: readonly FaultName[] = ['RAIN', 'STATION_DOWN']

export type Fault<Name extends FaultName = FaultName> = {
  [N in Name]: { name: N; args: ValuesOf<(typeof FAULTS)[N]['args']> }
}[Name]
