/** One second on board, in the flight software's order: commands that arrive, those stored, G&C, the PAC task. */
import type { Outcome } from '@shared/dictionary/outcomes'
import { formatClock } from '@shared/time/utc'
import type { GncState } from '../../navigation/guidance/state'
import { leapt, stepped } from './attitude'
import { booted, changesOf, type Order } from './consequences'
import type { Arrival } from './itinerary'
import { isDown, isResetting, isSteered, writtenEntry, type Outlook } from './outlook'
import { receive } from './reception'
import { expectedRejection } from './rejections'
import type { Setting } from './setting'

/** One command's moment. Its outlooks are from the middle of a cycle, which `finishCycle` ends. */
export interface Step<Of extends Order = Order & { tag?: number | null }> {
  order: Of
  isStored: boolean
  before: Outlook
  after: Outlook
  rejection: Outcome | null
  /** Why the spacecraft never reads it. */
  loss: string | null
}

export function attempt(before: Outlook, order: Order, isStored: boolean, setting: Setting): Step {
  const rejection = expectedRejection(before, order.command, setting)
  const after = rejection ? before : { ...before, ...changesOf(before, order, isStored, setting) }
  return { order, isStored, before, after, rejection, loss: null }
}

function arrive(before: Outlook, order: Arrival, setting: Setting): Step {
  const loss =
    order.loss ??
    (isResetting(before) ? `the processor will be resetting until ${formatClock(before.bootS)}` : null)
  if (loss === null) return attempt(before, order, false, setting)
  return { order, isStored: false, before, after: before, rejection: null, loss }
}

function close(open: Outlook, gnc: GncState, setting: Setting): Outlook {
  const outlook = { ...open, gnc }
  if (isSteered(outlook) && !isDown(outlook)) outlook.steering = writtenEntry(outlook, gnc.entry, setting)
  outlook.reception = receive(outlook, open.reception, setting)
  return outlook
}

/** Runs the stored commands that are due, and the cycle's tasks. */
export function finishCycle(open: Outlook, setting: Setting, log?: Step[]): Outlook {
  let outlook = open
  for (
    let [due] = open.stored;
    due && due.timeS <= open.timeS && !isResetting(outlook);
    [due] = outlook.stored
  ) {
    const step = attempt({ ...outlook, stored: outlook.stored.slice(1) }, due, true, setting)
    log?.push(step)
    outlook = step.after
  }
  return close(outlook, stepped(outlook.gnc, outlook.geometry, outlook.timeS), setting)
}

export function nextCycle(
  from: Outlook,
  arrivals: readonly Arrival[],
  setting: Setting,
  log?: Step[],
): Outlook {
  const timeS = from.timeS + 1
  let outlook = { ...from, timeS, geometry: setting.sky.at(timeS) }
  if (timeS === outlook.bootS) outlook = booted(outlook)
  for (const arrival of arrivals) {
    const step = arrive(outlook, arrival, setting)
    log?.push(step)
    outlook = step.after
  }
  return finishCycle(outlook, setting, log)
}

/** Many seconds with no command in them, as one. */
export function leap(from: Outlook, timeS: number, setting: Setting): Outlook {
  const geometry = setting.sky.at(timeS)
  const gnc = leapt(from.gnc, from.geometry, geometry, timeS, timeS - from.timeS)
  return close({ ...from, timeS, geometry }, gnc, setting)
}
