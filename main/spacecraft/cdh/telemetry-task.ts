/** Decides when the periodic packets are made. */
import { housekeepingPeriodS, type LinkKind } from '@shared/physics/link'
import type { Radiators } from '@shared/physics/rf-chain'
import type { Cycle } from '../state'
import { enqueue } from './downlink-queue'
import { housekeeping } from './housekeeping'

/** The list is repeated, since the ground may have missed it. */
const TAG_LIST_PERIOD_S = 60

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
  // The list waits for an empty lane, so that it never crowds out a dump.
  if ((timeTags.changed || timeS % TAG_LIST_PERIOD_S === 0) && downlink.lanes.bulk.length === 0) {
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
