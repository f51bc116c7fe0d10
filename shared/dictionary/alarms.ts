/** Every alarm, declared once, with what it means and what to do first. */
import { RESET_DURATION_S } from './hardware'
import { LOCK_TIME_S } from '../physics/link-budget'
import { keysOf } from '../text/names'
import * as checks from './alarm-checks'
import type { AlarmContext, Blindness, Check } from './alarm-checks'
import type { ParameterName } from './telemetry'

export const ALARM_LEVELS = ['caution', 'serious', 'critical'] as const
export type AlarmLevel = (typeof ALARM_LEVELS)[number]

export interface AlarmDefinition {
  title: string
  meaning: string
  firstAction: string
  level: AlarmLevel
  /** Its level outside the critical band of its parameter's limits. */
  worstLevel?: AlarmLevel
  /** The first says which packet it is judged on. While that is stale, it neither rises nor clears. */
  parameters: readonly [ParameterName, ...ParameterName[]]
  /** Without one, the first parameter's limits decide. */
  when?: Check
  /** It is raised only while all of these hold. They have no say in its clearing. */
  context?: readonly Check[]
  /** While this gives a reason, it does not clear. */
  blind?: Blindness
  /** Whether it has got worse in a way that its level does not show. */
  worsens?: Check
  /** What to say of it, in place of its parameters' readings. */
  detail?: (context: AlarmContext) => string | undefined
  /** How long it must last before it is raised. */
  persistenceS: number
  /** For one that marks a moment: how long it stands after the last. */
  holdS?: number
  /** It is about packets that do not come, so it is judged every cycle. */
  onSilence?: boolean
}

const MOMENT = { persistenceS: 0, holdS: 10 }

export const ALARMS = {
  LOCK_LOST: {
    title: 'Telemetry lock lost',
    meaning:
      'No spacecraft packet reaches the console. Commands still arrive while a dish transmits, and the station still reads the power.',
    firstAction:
      'Undo the last command blind; PAC_GNC restores the beam. With a carrier but no margin, lower the rate.',
    level: 'critical',
    parameters: ['DSN_TELEMETRY_LOCK', 'DSN_CARRIER_LOCK', 'DSN_MARGIN'],
    when: ({ read }) => read('DSN_TELEMETRY_LOCK') === 'NO',
    context: [checks.inFlight, checks.expectsSignal],
    // Longer than the relock after a planned change of rate or transponder.
    persistenceS: LOCK_TIME_S + 3,
  },
  TELEMETRY_SILENT: {
    title: 'No telemetry',
    meaning: 'Housekeeping has stopped although the station did not report a loss of lock.',
    firstAction:
      'Check that the sending system runs. If it does, the processor may be resetting again and again.',
    level: 'critical',
    parameters: ['DSN_TELEMETRY_LOCK'],
    when: ({ overdueS }) => overdueS > 0,
    context: [({ read }) => read('DSN_TELEMETRY_LOCK') !== 'NO'],
    persistenceS: RESET_DURATION_S + 2,
    onSilence: true,
  },
  LOW_MARGIN: {
    title: 'Low margin',
    meaning: 'The signal is little above what this data rate needs.',
    firstAction:
      'Bring the beam back to Earth, or lower the rate with XPDR_SET_RATE: half the rate gains 3 dB.',
    level: 'caution',
    worstLevel: 'serious',
    parameters: ['DSN_MARGIN', 'DSN_BIT_RATE'],
    context: [checks.inFlight, ({ read }) => read('DSN_TELEMETRY_LOCK') === 'YES'],
    persistenceS: 3,
  },
  SIGNAL_BELOW_PREDICTION: {
    title: 'Signal below prediction',
    meaning:
      'The station receives less than the echoes and attitude imply: a stick, a cable or the attitude estimate is off.',
    firstAction: 'Off-point a few degrees each way. If the peak has not moved, recalibrate the sticks.',
    level: 'caution',
    worstLevel: 'serious',
    parameters: ['GND_POWER_RESIDUAL', 'DSN_RX_POWER', 'GND_PREDICTED_POWER'],
    context: [(context) => checks.withoutComparison(context) === null],
    blind: checks.withoutSteadyComparison,
    persistenceS: 5,
  },
  RECEIVER_SATURATED: {
    title: 'Receiver saturated',
    meaning: "The signal is too strong for the station's readings to be trusted.",
    firstAction: 'Use the lumped output, or wait for more range before measuring the arrays.',
    level: 'caution',
    parameters: ['DSN_RX_POWER'],
    when: ({ read }) => read('DSN_SATURATED') === 'YES',
    context: [checks.inFlight],
    persistenceS: 3,
  },
  CONJUNCTION: {
    title: 'Near the Sun',
    meaning: 'Seen from Earth, the spacecraft is within 3° of the Sun. Below 1° there is no link either way.',
    firstAction: 'Store any command that must run meanwhile with a time tag, and leave steering with G&C.',
    level: 'caution',
    worstLevel: 'serious',
    parameters: ['DSN_SEP'],
    context: [checks.inFlight],
    persistenceS: 0,
  },
  ECHO_MISMATCH: {
    title: 'Echo differs from the word sent',
    meaning:
      "An SSPA's register does not hold the last word: it missed the write, was powered since, or has a stuck bit.",
    firstAction:
      'Write the word again, with PAC_GNC or the same bypass. If one bit still differs, it is stuck.',
    level: 'serious',
    parameters: ['PAC_WORD', 'SSPA_A_ECHO', 'SSPA_B_ECHO'],
    when: checks.echoDiffers,
    blind: checks.withoutEcho,
    persistenceS: 2,
  },
  SSPA_SILENT: {
    title: 'An SSPA does not answer',
    meaning: 'It is commanded on, and neither bus can read its register.',
    firstAction: 'If the signal fell by 6 dB it has failed: turn it off, and lower the rate to a quarter.',
    level: 'serious',
    parameters: ['SSPA_A_ANSWERING', 'SSPA_B_ANSWERING'],
    when: checks.sspaIsSilent,
    persistenceS: 2,
  },
  WRONG_ARRAY: {
    title: 'SSPA on the array that faces away',
    meaning: 'An amplifier feeds the array that cannot reach Earth.',
    firstAction: 'Move it through OFF to the array that G&C selects.',
    level: 'serious',
    parameters: ['GNC_TABLE', 'SSPA_A_MODE', 'SSPA_B_MODE'],
    when: checks.sspaFacesAway,
    context: [checks.knowsEarth],
    blind: checks.withoutEphemeris,
    persistenceS: 5,
  },
  EARTH_OUT_OF_PLANE: {
    title: 'Earth out of the scan plane',
    meaning: 'The beam is 2° wide in elevation, and cannot be steered that way.',
    firstAction: 'Return to the downlink attitude with GNC_DOWNLINK.',
    level: 'caution',
    worstLevel: 'serious',
    parameters: ['GNC_EARTH_EL', 'GNC_MODE'],
    context: [checks.knowsEarth],
    blind: checks.withoutEphemeris,
    persistenceS: 3,
  },
  EARTH_OUT_OF_SCAN: {
    title: 'Earth out of scan range',
    meaning: 'Neither array can be steered to Earth, so the beam waits at the nearest edge.',
    firstAction: 'Return to the downlink attitude, or widen the range with GNC_SET_SCAN.',
    level: 'serious',
    parameters: ['GNC_EARTH_AZ', 'GNC_TABLE', 'GNC_INDEX'],
    when: checks.earthOutOfScan,
    context: [checks.knowsEarth],
    blind: checks.withoutEphemeris,
    persistenceS: 3,
  },
  SUN_OUT_OF_ZONE: {
    title: 'Sun outside the keep-in zone',
    meaning: 'Sunlight is reaching past the shade.',
    firstAction: 'Send GNC_DOWNLINK with no offsets, then GNC_SKI state=ENABLED.',
    level: 'critical',
    parameters: ['GNC_SUN_AZ', 'GNC_SUN_EL', 'GNC_SUN_AXIS'],
    when: checks.sunOutOfZone,
    context: [checks.inFlight, checks.isNotFlipping],
    persistenceS: 2,
  },
  EPHEMERIS_LOST: {
    title: 'Time or ephemeris lost',
    meaning: 'G&C holds the attitude and steers as if Earth lay on −Y.',
    firstAction: 'Bypass to the index that was last in use, and follow Earth by the signal.',
    level: 'serious',
    parameters: ['GNC_EPHEMERIS_VALID'],
    when: (context) => !checks.knowsEarth(context),
    persistenceS: 0,
  },
  MOMENTUM_HIGH: {
    title: 'Momentum high',
    meaning: 'At 7.5 N·m·s the thrusters will dump it.',
    firstAction: 'Let solar torque unload it: GNC_MOMENTUM x=0 y=0 z=0.',
    level: 'caution',
    worstLevel: 'serious',
    parameters: ['GNC_MOMENTUM_TOTAL'],
    persistenceS: 0,
  },
  BUS_RETRIES: {
    title: 'Bus retries',
    meaning: 'Transfers fail on the bus that is tried first, and are repeated on the other.',
    firstAction: 'Try the other bus first, with BUS_SELECT.',
    level: 'caution',
    parameters: ['BUS_RETRIES', 'BUS_ACTIVE'],
    when: checks.hasRisen('BUS_RETRIES'),
    blind: checks.withoutTransfers,
    ...MOMENT,
  },
  BUS_FAILURES: {
    title: 'Bus failures',
    meaning: 'Transfers fail on both buses, so an SSPA may be missing its phase words.',
    firstAction: 'See on the Bus screen whether one terminal or both are failing.',
    level: 'serious',
    parameters: ['BUS_FAILURES'],
    when: checks.hasRisen('BUS_FAILURES'),
    blind: checks.withoutTransfers,
    ...MOMENT,
  },
  RAM_UPSET: {
    title: 'A RAM table changed without a load',
    meaning: 'An upset has flipped a bit in a table in use.',
    firstAction: 'Dump the table to find the entry, and upload the ground copy to RAM.',
    level: 'serious',
    parameters: ['TBL_FRONT_RAM_CRC', 'TBL_BACK_RAM_CRC'],
    when: checks.ramIsUpset,
    worsens: checks.ramIsUpsetAnew,
    persistenceS: 0,
  },
  RAM_NOT_IN_EEPROM: {
    title: 'RAM differs from EEPROM',
    meaning: 'A reset would change a table in use.',
    firstAction:
      "Upload the ground's copy of the right table to the memory that lacks it. After an upset, that is RAM.",
    level: 'caution',
    parameters: ['TBL_FRONT_RAM_CRC', 'TBL_FRONT_EEPROM_CRC', 'TBL_BACK_RAM_CRC', 'TBL_BACK_EEPROM_CRC'],
    when: checks.ramDiffersFromEeprom,
    context: [checks.loaderIsIdle],
    persistenceS: 30,
  },
  EEPROM_TORN: {
    title: 'An EEPROM image is damaged',
    meaning: 'It fails its checksum, so a reset loads the launch table instead.',
    firstAction: 'Upload the table to EEPROM again.',
    level: 'serious',
    parameters: ['TBL_FRONT_EEPROM_VALID', 'TBL_BACK_EEPROM_VALID'],
    when: checks.eepromIsTorn,
    context: [({ read }) => read('TBL_STATE') !== 'WRITING'],
    persistenceS: 0,
  },
  EEPROM_WRITABLE: {
    title: 'EEPROM left writable',
    meaning: 'Write-enable has been on for a minute with no write.',
    firstAction: 'Send EEPROM_WRITE state=DISABLED.',
    level: 'caution',
    parameters: ['TBL_EEPROM_WRITABLE', 'TBL_STATE'],
    when: ({ read }) => read('TBL_EEPROM_WRITABLE') === 'YES',
    persistenceS: 60,
  },
  RESET: {
    title: 'Processor reset',
    meaning:
      'RAM was reloaded from EEPROM, steering is with G&C, and stored commands, loads and the inhibit are gone.',
    firstAction: 'Check the RAM CRCs, and store again any commands that were waiting.',
    level: 'serious',
    parameters: ['CDH_RESETS'],
    when: checks.hasReset,
    ...MOMENT,
  },
  STORED_SPOILT: {
    title: 'A stored command is spoilt',
    meaning:
      'Telemetry has departed from the forecast, and a time tag would now fare worse than was foreseen.',
    firstAction:
      'Cancel it on the Stored tab, or mend the cause, while a command can still arrive before it.',
    level: 'serious',
    parameters: ['CDH_TAGS'],
    when: ({ spoilt }) => spoilt !== null,
    worsens: ({ spoilt }) => spoilt?.isNew === true,
    detail: ({ spoilt }) => spoilt?.detail,
    persistenceS: 0,
  },
} satisfies Record<string, AlarmDefinition>

export type AlarmName = keyof typeof ALARMS
export const ALARM_NAMES = keysOf(ALARMS)
