/** Single commands, faults and conditions. Values are few, so that one often repeats or undoes another. */
import { tableCrc } from '@shared/tables/phase-table'
import type { Dice } from './dice'
import { TABLES } from './tables'

export function wordsOf({ pick, between, chance, weighted }: Dice, isGentle: boolean) {
  const side = () => pick('A', 'B')
  const array = () => pick('BACK', 'BACK', 'FRONT')
  const memory = () => pick('RAM', 'EEPROM')
  const stick = () => `array=${array()} stick=${between(1, 8)}`
  const table = (of: string) =>
    !isGentle && chance(0.1) ? 'reversed' : `${of.toLowerCase()}-${pick(0, 1, 1, 2)}`
  const begin = (of: string, to: string, name: string) =>
    `TBL_BEGIN table=${of} memory=${to} crc=0x${tableCrc(TABLES[name] ?? []).toString(16)}`
  const dump = () => `TBL_DUMP table=${array()} memory=${memory()}`

  const tableCommand = () =>
    pick(
      () => 'TBL_COMMIT',
      () => 'TBL_COMMIT',
      () => 'TBL_ABORT',
      () => `EEPROM_WRITE state=${pick('ENABLED', 'ENABLED', 'DISABLED')}`,
      () => begin(array(), memory(), table(array())),
      dump,
    )()

  /** These leave the lock alone, as a rule. */
  const gentle: [number, () => string][] = [
    [3, () => 'NOOP'],
    [3, () => `BUS_SELECT bus=${side()}`],
    [2, () => `GNC_SKI state=${pick('ENABLED', 'DISABLED')}`],
    [3, () => 'PAC_GNC'],
    [3, () => `PAC_BYPASS_INDEX table=BACK index=${between(44, 46)}`],
    [2, () => `PAC_INHIBIT seconds=${pick(0, 3, 20, 90)}`],
    [1, () => 'GNC_HOLD'],
    [1, () => `GNC_SET_${pick('SCAN', 'FOV')} array=FRONT from=${pick(-100, -90, 170)} to=${pick(0, 10)}`],
    [2, () => `CDH_CANCEL_TAG tag=${between(1, 4)}`],
    [1, () => 'CDH_CLEAR_TAGS'],
    [6, tableCommand],
  ]
  const rough: [number, () => string][] = [
    [2, () => 'CDH_RESET'],
    [2, () => `XPDR_SELECT transponder=${side()}`],
    [2, () => `XPDR_SET_RATE bps=${pick(100, 500, 2000, 2000, 30000, 104000)}`],
    [3, () => `SSPA_SET sspa=${side()} mode=${pick('OFF', 'OFF', 'BACK', 'BACK', 'FRONT', 'LUMPED')}`],
    [1, () => `PAC_BYPASS_INDEX table=${array()} index=${between(0, 120)}`],
    [1, () => `PAC_BYPASS_WORD word=${pick('0x00000000', '0x08080808', '0x13579BDF')}`],
    [
      1.5,
      () =>
        `GNC_DOWNLINK sun_axis=${pick('MINUS_Y', 'MINUS_Y', 'PLUS_Y')} az=${pick(0, 5)} el=${pick(0, 0, 8)}`,
    ],
    [1, () => `GNC_ROTATE_Z rate=${pick(0.3, -0.3, 0.05)}`],
    [0.5, () => 'GNC_MOMENTUM x=0 y=0 z=1'],
    [0.5, () => `GNC_SET_SCAN array=BACK from=${pick(75, 160)} to=-165`],
  ]
  const command = () => weighted(isGentle ? gentle : [...gentle, ...rough])()

  const spoil = () =>
    `UPLINK_${pick('DROP', 'DROP', 'CORRUPT')} skip=${pick(0, 0, 1, between(0, 12))} count=${pick(1, 1, 2, 4)}`
  const upset = () => `RAM_UPSET table=${array()} index=${pick(45, between(0, 120))} bit=${between(0, 31)}`
  const fault = () =>
    weighted<() => string>([
      [4, () => 'RESET'],
      [4, spoil],
      [3, upset],
      [2, () => 'RESET_DURING_WRITE'],
      [2, () => 'XPDR_SWAP'],
      [2, () => `BUS_DEAD bus=${side()}`],
      [1, () => `BUS_NOISE bus=${side()} rate=${pick(0.05, 0.5)}`],
      [2, () => `SSPA_FAIL sspa=${side()}`],
      [2, () => `STUCK_BIT sspa=${side()} bit=${between(0, 31)} value=${between(0, 1)}`],
      [1, () => `STICK_DEAD ${stick()}`],
      [1, () => `STICK_DRIFT ${stick()} degrees=${between(-180, 180)}`],
      [1, () => `CABLE_SWAP array=BACK stick=${between(1, 4)} other=${between(5, 8)}`],
      [1, () => 'NO_INVERSION'],
      [2, () => 'EPHEMERIS_LOST'],
      [1, () => `ATTITUDE_BIAS az=${pick(0, 5, 9)} el=${pick(0, 1.5)}`],
    ])()

  /** Most are true until something happens, so that old telemetry would pass them. */
  const onBoard = () =>
    pick(
      () => `PAC_MODE ${pick('==', '==', '!=')} GNC`,
      () => `BUS_ACTIVE == ${pick('A', 'A', 'B')}`,
      () => `XPDR_ACTIVE == ${pick('A', 'A', 'B')}`,
      () => `CDH_RESETS ${pick('==', '==', '>')} 0`,
      () => `CDH_TAGS ${pick('==', '>')} 0`,
      () => `CDH_ACCEPTED ${pick('>', '<=')} ${between(0, 3)}`,
      () => 'CDH_REJECTED == 0',
      () => 'PAC_INHIBIT_LEFT == 0',
      () => 'SSPA_A_ECHO == PAC_WORD',
      () => 'TBL_STATE == IDLE',
      () => `TBL_BACK_RAM_CRC ${pick('==', '!=')} TBL_BACK_EEPROM_CRC`,
    )()
  const condition = () => (chance(0.1) ? 'DSN_TELEMETRY_LOCK == YES' : onBoard())

  return { array, memory, table, begin, dump, tableCommand, command, spoil, upset, fault, onBoard, condition }
}

export type Words = ReturnType<typeof wordsOf>
