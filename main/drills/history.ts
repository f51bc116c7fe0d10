/** What a flight's archive holds of the drill's span. The operator's and the model's are read alike. */
import { PACKETS } from '@shared/dictionary/telemetry'
import type { LinkRecord } from '@shared/drills/debrief'
import { readSlot, readSlotNumber } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import type { AlarmRecord } from '@shared/records/alarm'
import type { CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { RecalibrationRecord } from '@shared/records/recalibration'
import { lineUntil } from '../archive/database'
import { RECALIBRATION_KIND } from '../ground/recalibration/recalibrate'
import type { Rehearsal } from '../rehearsal/rehearsal'

/** Each gives its lowest and highest reading. */
const PLOT_COLUMNS = 400

export interface History {
  commands: CommandRecord[]
  events: EventRecord[]
  alarms: AlarmRecord[]
  sweeps: RecalibrationRecord[]
  link: LinkRecord
}

interface Reading {
  timeS: number
  powerDbm: number | null
  isLocked: boolean
  rateBps: number
}

function reduced(readings: Reading[]): LinkRecord['power'] {
  const size = Math.ceil(readings.length / PLOT_COLUMNS)
  const points: LinkRecord['power'] = []
  for (let from = 0; from < readings.length; from += size) {
    const byPower = readings
      .slice(from, from + size)
      .sort((a, b) => (a.powerDbm ?? -999) - (b.powerDbm ?? -999))
    const ends = [...new Set([byPower[0], byPower.at(-1)])].flatMap((reading) => reading ?? [])
    for (const { timeS, powerDbm } of ends.sort((a, b) => a.timeS - b.timeS)) points.push([timeS, powerDbm])
  }
  return points
}

function linkRecord([first, ...readings]: Reading[]): LinkRecord {
  const shortfallBits = ({ isLocked, rateBps }: Reading): number =>
    Math.max(0, (first?.rateBps ?? 0) - (isLocked ? rateBps : 0))
  return {
    outageS: readings.filter(({ isLocked }) => !isLocked).length,
    lostBits: readings.reduce((bits, reading) => bits + shortfallBits(reading), 0),
    power: reduced(readings),
  }
}

export function readHistory(rehearsal: Rehearsal, startS: number, endS: number): History {
  const { archive } = rehearsal
  if (!archive) throw new Error('a debrief needs an archive')
  rehearsal.flush()
  const line = lineUntil(archive.line, endS)
  const readings = Array.from(
    archive.packets.read(line, PACKETS.STATION.apid, startS - 1),
    ({ receivedS, packet }) => ({
      timeS: receivedS,
      powerDbm: readSlot(packet, PARAMETER_SLOTS.DSN_RX_POWER) as number | null,
      isLocked: readSlot(packet, PARAMETER_SLOTS.DSN_TELEMETRY_LOCK) === 'YES',
      rateBps: readSlotNumber(packet, PARAMETER_SLOTS.DSN_BIT_RATE),
    }),
  )
  return {
    commands: archive.records<CommandRecord>('command', line, startS),
    events: archive.records<EventRecord>('event', line, startS + 1),
    alarms: archive.records<AlarmRecord>('alarm', line, startS + 1),
    sweeps: archive.records<RecalibrationRecord>(RECALIBRATION_KIND, line, startS),
    link: linkRecord(readings),
  }
}
