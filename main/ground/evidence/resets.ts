/** Places a reset before or after a command, when both fell between two housekeeping packets. */
import { mayPrecede, surelyFollows, type Run } from '../commanding/runs'
import type { Verdict } from './evidence'

/**
 * A boot zeroes the count of accepted commands, so the count says whether this one is in it. `since` are the runs up
 * to `heardS`, the time of the housekeeping that gave `accepted`.
 */
export function resetByCount(run: Run, since: readonly Run[], heardS: number, accepted: number): Verdict {
  const later = since.filter((other) => mayPrecede(run, other))
  if (accepted > later.length) return 'no'
  return accepted <= later.filter((other) => surelyFollows(other, run, heardS)).length ? 'yes' : 'unknown'
}
