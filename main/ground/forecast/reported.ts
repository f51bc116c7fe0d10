/** Where every forecast starts: the last housekeeping packet. */
import { perArray, perSide } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import type { PhaseTable } from '@shared/tables/phase-table'
import { bootCrcOf } from '../tables/boot-crc'
import { readGnc } from './attitude'
import type { Basis } from './basis'
import { bootAfter } from './consequences'
import { arrivalsAfter, resetUnderWay, type Arrival } from './itinerary'
import type { Load, Outlook, Steering } from './outlook'
import { receive } from './reception'
import { settingOf, type Setting } from './setting'

export interface Start {
  outlook: Outlook
  setting: Setting
  /** What is in flight and queued, and too new for the outlook to show. */
  arrivals: Arrival[]
  /** Whether G&C is following a command that this ground does not have. */
  isAttitudeGuessed: boolean
}

function readLoad(read: ParameterReader): Load | null {
  const [table, memory, crc] = [read('TBL_LOAD_TABLE'), read('TBL_LOAD_MEMORY'), read('TBL_LOAD_CRC')]
  return table === null || memory === null || crc === null ? null : { table, memory, crc }
}

function readSteering(read: ParameterReader): Steering {
  const [table, index] = [read('PAC_TABLE'), read('PAC_INDEX')]
  return {
    sspas: perSide((side) => {
      const [mode, echo] = [read(`SSPA_${side}_MODE`) ?? 'OFF', read(`SSPA_${side}_ECHO`)]
      return { mode, register: echo ?? 0, silent: mode !== 'OFF' && echo === null }
    }),
    word: read('PAC_WORD') ?? 0,
    entry: table === null || index === null ? null : { table, index },
  }
}

/** Null until both housekeeping and the station's readings have come. */
export function startOf(ground: Basis, plannedTables: readonly PhaseTable[] = []): Start | null {
  const { telemetry, commanding } = ground
  const { read } = telemetry
  const [transponder, rateBps] = [read('XPDR_ACTIVE'), read('XPDR_RATE')]
  if (transponder === null || rateBps === null || read('DSN_LIGHT_TIME') === null) return null
  const setting = settingOf(ground, plannedTables)
  const timeS = telemetry.packetTimeS('HOUSEKEEPING')
  const geometry = setting.sky.at(timeS)
  const { gnc, isGuessed } = readGnc(read, setting.sky, geometry, commanding.attitudeCommandAt(timeS))
  const steering = readSteering(read)
  const stored = commanding.storedAt(timeS)
  // Housekeeping still comes from the cycle in which a reset is accepted.
  const isResetting = resetUnderWay(ground, timeS) || stored.some(({ timeS: runS }) => runS <= timeS)
  const source = { timeS, geometry, gnc, steering, transponder, rateBps }
  const outlook: Outlook = {
    timeS,
    geometry,
    gnc,
    steering,
    reception: receive(source, null, setting),
    transponder,
    rateBps,
    housekeepingS: timeS,
    bootS: isResetting ? bootAfter(timeS) : 0,
    pacMode: read('PAC_MODE') ?? 'GNC',
    inhibitEndS: timeS + (read('PAC_INHIBIT_LEFT') ?? 0),
    ramCrc: perArray((array) => read(`TBL_${array}_RAM_CRC`) ?? 0),
    bootCrc: perArray((array) => bootCrcOf(read, array)),
    load: readLoad(read),
    eepromWritable: read('TBL_EEPROM_WRITABLE') === 'YES',
    isPlaying: read('SSR_PLAYING') === 'YES',
    stored: stored.filter(({ timeS: runS }) => runS > timeS),
    unlistedTags: Math.max(0, (read('CDH_TAGS') ?? 0) - stored.length),
  }
  return { outlook, setting, arrivals: arrivalsAfter(ground, timeS, setting), isAttitudeGuessed: isGuessed }
}
