/** Decides when the periodic packets are made. */
import { RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import { encodeTelemetry } from '@shared/packets/telemetry-packet'
import { housekeepingPeriodS, recorderPeriodS, type LinkKind } from '@shared/physics/link'
import type { Radiators } from '@shared/physics/rf-chain'
import type { Cycle } from '../state'
import { takeLogPacket } from './command-log'
import { enqueue } from './downlink-queue'
import { housekeeping } from './housekeeping'
import { record, recorderStatus } from './recorder'

/** The list is repeated, since the ground may have missed it. */
const TAG_LIST_PERIOD_S = 60
const LOG_ENTRIES_A_CYCLE = 8

/** With some housekeeping packets, and always with the first after a command, whose effect it may show. */
function reportRecorder({ craft: { recorder, commandLog, downlink, rf }, timeS }: Cycle): void {
  if (!recorder) return
  const [last, logNumber] = [recorder.reported, commandLog.lastNumber]
  if (last?.logNumber === logNumber && timeS - last.timeS < recorderPeriodS(rf.rateBps)) return
  recorder.reported = { timeS, logNumber }
  enqueue(downlink, 'RECORDER', timeS, recorderStatus(recorder))
}

function makeHousekeeping(cycle: Cycle, radiators: Radiators, link: LinkKind): void {
  const { craft, timeS } = cycle
  const { cdh, downlink, recorder } = craft
  let packet: Uint8Array | undefined
  if (timeS - (cdh.lastHousekeepingS ?? -Infinity) >= housekeepingPeriodS(link, craft.rf.rateBps)) {
    cdh.lastHousekeepingS = timeS
    packet = enqueue(downlink, 'HOUSEKEEPING', timeS, housekeeping(cycle, radiators))
    reportRecorder(cycle)
  }
  if (!recorder || timeS % RECORDING_PERIOD_S !== 0) return
  // One that is made for the recorder alone leaves no gap in the live counts.
  packet ??= encodeTelemetry('HOUSEKEEPING', { ...downlink.counts }, timeS, housekeeping(cycle, radiators))
  record(recorder, timeS, packet)
}

export function runTelemetryTask(cycle: Cycle, radiators: Radiators, link: LinkKind): void {
  const { craft, timeS } = cycle
  const { downlink, timeTags } = craft
  makeHousekeeping(cycle, radiators, link)
  // News goes before the list, which could take hours on a slow link.
  if (craft.commandLog.sentNumber < craft.commandLog.lastNumber) downlink.isListsTurn = false
  if (downlink.lanes.log.length === 0) {
    for (let count = 0; count < LOG_ENTRIES_A_CYCLE; count++) {
      const values = takeLogPacket(craft.commandLog, timeS)
      if (!values) break
      enqueue(downlink, 'COMMAND_LOG', timeS, values)
    }
  }
  if ((timeTags.changed || timeS % TAG_LIST_PERIOD_S === 0) && downlink.lanes.list.length === 0) {
    timeTags.changed = false
    timeTags.tags.forEach((entry, at) => {
      enqueue(downlink, 'TIME_TAG', timeS, {
        TAG_POSITION: at + 1,
        TAG_TOTAL: timeTags.tags.length,
        TAG_NUMBER: entry.tag,
        TAG_SEQUENCE: entry.sequenceCount,
        TAG_TIME: entry.timeS,
        TAG_COMMAND: entry.command,
      })
    })
  }
}
