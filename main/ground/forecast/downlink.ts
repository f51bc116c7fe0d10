/** When housekeeping is made, which decides how long a reset's answer must wait at a low rate. */
import { packetSizeBytes } from '@shared/packets/telemetry-packet'
import { modulo } from '@shared/physics/angles'
import { housekeepingPeriodS, type LinkKind } from '@shared/physics/link'
import type { Outlook } from './outlook'

/** The first cycle with housekeeping after a change to that rate in this one. */
export function housekeepingAfter(
  { timeS, housekeepingS, rateBps }: Outlook,
  newBps: number,
  link: LinkKind,
): number {
  const lastS = timeS - 1 - modulo(timeS - 1 - housekeepingS, housekeepingPeriodS(link, rateBps))
  return Math.max(timeS, lastS + housekeepingPeriodS(link, newBps))
}

/** In cycles after this one. An answer goes ahead of new housekeeping, but behind any that has begun to leave. */
export function answerDelayS({ timeS, housekeepingS, rateBps }: Outlook, link: LinkKind): number {
  if (link === 'hardline') return 0
  const sinceS = modulo(timeS - housekeepingS, housekeepingPeriodS(link, rateBps))
  const aheadBits = sinceS === 0 ? 0 : Math.max(0, 8 * packetSizeBytes('HOUSEKEEPING') - rateBps * sinceS)
  return Math.ceil((aheadBits + 8 * packetSizeBytes('ACKNOWLEDGEMENT')) / rateBps) - 1
}
