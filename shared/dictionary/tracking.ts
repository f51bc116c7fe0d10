/** The packets of a scenario with tracks. */
import { UPLINK_STATES, WAYS } from '../records/pass'
import { angle, choice, flag, number, type Field, type Fields, type NumberField } from './fields'

const ofDish = { validIf: 'DSN_TRACKING' }
const megabits = (description: string): NumberField =>
  number('u32', description, { unit: 'Mbit', decimals: 3, shownDecimals: 1 })

export const TRACKING = {
  DSN_TRACKING: flag('Whether a dish is in its track and sees the spacecraft'),
  DSN_DSS: number('u8', 'The dish that the console hears; 0 for none'),
  DSN_AZ: angle("That dish's azimuth, from north", { ...ofDish, decimals: 3 }),
  DSN_EL: angle("That dish's elevation", { ...ofDish, decimals: 3 }),
  DSN_SYSTEM_TEMP: number('u32', 'Noise temperature of the dish, the air and the Sun', {
    ...ofDish,
    unit: 'K',
    decimals: 2,
    shownDecimals: 1,
  }),
  DSN_G_OVER_T: number('i16', "Gain over noise temperature, with the air's loss", {
    ...ofDish,
    unit: 'dB/K',
    decimals: 2,
  }),
  DSN_WAY: choice(
    WAYS,
    "Whether the downlink is the spacecraft's own, or made from this dish's uplink or another's",
  ),
  DSN_UPLINK: choice(UPLINK_STATES, 'What the station transmits; commands go only in COMMAND'),
  DSN_DOPPLER_VALID: flag('Whether the carrier is in lock, so that its frequency is known'),
  DSN_DOPPLER: number('i32', 'The received frequency less 8432.640 MHz', {
    unit: 'Hz',
    decimals: 1,
    validIf: 'DSN_DOPPLER_VALID',
  }),
  DSN_OCCULTED: flag('Whether the signal now due is predicted to be hidden by a planet'),
  GND_SCIENCE: megabits('Science received in this rehearsal'),
}

export const RECORDER = {
  SSR_USED: megabits('What the recorder holds, of 8,000 Mbit'),
  SSR_PLAYING: flag('Whether the recorder is playing back'),
  SSR_UNSENT: number('u32', 'Recorded packets that have not been played back'),
}

/**
 * A recorded packet's fields: the live one's in the same places, and then its sequence count. Their names differ, so
 * that no other system takes an old value for the present one.
 */
export function recordedFields(live: Fields, countName: string): Fields {
  const renamed = Object.entries(live).map(([name, field]): [string, Field] => [
    `REC_${name}`,
    field.validIf === undefined ? field : { ...field, validIf: `REC_${field.validIf}` },
  ])
  return {
    ...Object.fromEntries(renamed),
    [countName]: number('u16', 'The sequence count that it was made with'),
  }
}
