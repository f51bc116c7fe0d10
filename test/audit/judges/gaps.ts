/** The Out of contact view calls nothing whole or quiet without the packets that show it. */
import { endOf, packetAt } from '@main/spacecraft/cdh/packet-log'
import type { Gap } from '@shared/api/passes'
import type { AlarmName } from '@shared/dictionary/alarms'
import { PACKETS } from '@shared/dictionary/telemetry'
import { apidOf, timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { Span } from '@shared/records/pass'
import type { Frame } from '../truth/frame'
import type { Truth } from '../truth/truth'
import { causeOnBoard } from './alarms'
import type { Court, Judge } from './judge'

const MINUTE_S = 60
const JUDGING_PERIOD_S = 120

/** The limits that one packet can show, each with when it is meant to be watched. */
const WATCHED: Partial<Record<AlarmName, (frame: Frame) => boolean>> = {
  SSPA_SILENT: () => true,
  EPHEMERIS_LOST: () => true,
  RAM_UPSET: () => true,
  EEPROM_WRITABLE: () => true,
  EEPROM_TORN: ({ TBL_STATE }) => TBL_STATE === 'IDLE',
  RAM_NOT_IN_EEPROM: ({ TBL_STATE }) => TBL_STATE === 'IDLE',
}

const isIn = ({ fromS, toS }: Span, timeS: number) => fromS <= timeS && timeS < toS
const told = ({ name, timeS }: { name: string | null; timeS: number }) => `${name} ${timeS}`

/** From the recorder itself. */
function eventsMade({ state }: Truth, span: Span): string[] {
  const log = state.craft.recorder?.log
  const made: string[] = []
  for (let number = log?.firstNumber ?? 0; log && number < endOf(log); number++) {
    const packet = packetAt(log, number) as Uint8Array
    if (apidOf(packet) === PACKETS.EVENT.apid && isIn(span, timeOf(packet)))
      made.push(told({ name: decodeTelemetry('EVENT', packet).EVT_NAME, timeS: timeOf(packet) }))
  }
  return made.sort()
}

function judgeMinute({ truth, heard, hold, when }: Court, gap: Gap, timeS: number): void {
  const isPlayed = heard.recorded.some(({ isHousekeeping, madeS }) => isHousekeeping && madeS === timeS)
  const isLive = heard.housekeeping.some(({ madeS }) => madeS === timeS)
  const isDown = !gap.missing.some((span) => isIn(span, timeS))
  hold('minute down', isDown === (isPlayed || isLive), () => {
    return `the packet of ${when(timeS)} is shown as ${isDown ? 'down, and never came' : 'missing, and came'}`
  })
  if (!isDown) return
  const frame = truth.at(timeS)
  for (const [name, isWatched] of Object.entries(WATCHED)) {
    const isBroken = isWatched(frame) && causeOnBoard(name as AlarmName)?.(frame, truth, -1)
    const isListed = gap.excursions.some((one) => one.name === name && one.fromS <= timeS && timeS <= one.toS)
    hold('no limit broken unlisted', !isBroken || isListed, () => `${name} at ${when(timeS)} is not listed`)
  }
}

function judgeGap(court: Court, gap: Gap): void {
  const { truth, hold, when } = court
  const { onBoard, fromS, toS } = gap
  const says = `the gap from ${when(fromS)}`
  const locked = truth.first(fromS + 1, toS - 1, (frame) => frame.DSN_TELEMETRY_LOCK === 'YES')
  hold('out of contact', !locked, () => `${says} has lock at ${when(locked?.timeS)}`)

  let count = 0
  for (let timeS = MINUTE_S * Math.ceil(onBoard.fromS / MINUTE_S); timeS < onBoard.toS; timeS += MINUTE_S) {
    judgeMinute(court, gap, timeS)
    count++
  }
  hold('minutes counted', count === gap.packetCount, () => `${says} has ${count}, not ${gap.packetCount}`)

  const [made, shown] = [eventsMade(truth, onBoard), gap.events.map(told).sort()]
  for (const event of shown)
    hold('event happened then', made.includes(event), () => `${says} shows ${event}, which did not happen`)
  if (gap.eventTally === 'whole')
    hold('events whole', shown.join() === made.join(), () => `${says} shows [${shown}] of [${made}]`)
}

export const gaps: Judge = (court) => {
  const judgeAll = () => court.claims.gaps.forEach((gap) => judgeGap(court, gap))
  return {
    everySecond() {
      const { state, now } = court.truth
      if (state.network && now.timeS % JUDGING_PERIOD_S === 0) judgeAll()
    },
    atEnd: judgeAll,
  }
}
