/** Decides when the periodic packets are made. */
import { housekeepingPeriodS, type LinkKind } from '@shared/physics/link'
import type { Radiators } from '@shared/physics/rf-chain'
import type { Cycle } from '../state'
import { takeLogPacket } from './command-log'
import { enqueue } from './downlink-queue'
import { housekeeping } from './housekeeping'

/** The list is repeated, since the ground may have missed it. */
const TAG_LIST_PERIOD_S = 60
const LOG_ENTRIES_A_CYCLE = 8

export function runTelemetryTask(cycle: Cycle, radiators: Radiators, link: LinkKind): void {
  const { craft, timeS } = cycle
  const { cdh, downlink, timeTags } = craft
  if (
    cdh.lastHousekeepingS === null ||
    timeS - cdh.lastHousekeepingS >= housekeepingPeriodS(link, craft.rf.rateBps)
  ) {
    cdh.lastHousekeepingS = timeS
    enqueue(downlink, 'HOUSEKEEPING', timeS, housekeeping(cycle, radiators))
  }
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
