/**
 * Carries an outlook through time. It leaps from one event to the next, and halves a leap across which anything
 * changes, so each change is found to the second and a quiet day takes some fifty steps.
 */
import { MAX_SLEW_RATE_DEG_S } from '@shared/dictionary/commands'
import { MOMENTUM_DUMP_NMS } from '@shared/physics/momentum'
import { length } from '@shared/physics/vector'
import { withinOneStep } from '../../navigation/attitude/slew'
import type { GncState } from '../../navigation/guidance/state'
import { isTracking } from './attitude'
import { leap, nextCycle, type Step } from './cycle'
import type { Arrival } from './itinerary'
import { isResetting, type Outlook, type Reception } from './outlook'
import type { Setting } from './setting'

const LONGEST_LEAP_S = 1800
/** How far the signal may move in one leap: near lock or in it, and far below. */
const CLOSE_DB = 0.25
const COARSE_DB = 3
/** A turn that has no end is followed for this many steps after the last command, and then only sampled. */
const CLOSE_TURN_STEPS = 3600
export const COARSE_TURN_STEP_S = 300

export interface Course {
  /** In order. Those that the outlook is already past are left out. */
  arrivals?: readonly Arrival[]
  /** Takes each command's step. */
  log?: Step[]
  /** Told when a turn is no longer followed closely. */
  onCoarse?: (timeS: number) => void
}

function isSameMotion(a: GncState, b: GncState): boolean {
  const isDumped = length(a.momentumNms) - length(b.momentumNms) > MOMENTUM_DUMP_NMS / 2
  return (
    a.mode === b.mode &&
    a.sign === b.sign &&
    a.slewing === b.slewing &&
    a.entry.index === b.entry.index &&
    a.entry.table === b.entry.table &&
    !isDumped &&
    withinOneStep(a.attitude, b.attitude)
  )
}

function isSameSignal(a: Reception, b: Reception): boolean {
  if (a.silence !== b.silence || a.carrierLockS !== b.carrierLockS || a.telemetryLockS !== b.telemetryLockS)
    return false
  if (!a.link || !b.link) return a.link === b.link
  const [fromDb, toDb] = [a.link.telemetryMarginDb, b.link.telemetryMarginDb]
  return Math.abs(toDb - fromDb) <= (Math.max(fromDb, toDb) > -COARSE_DB ? CLOSE_DB : COARSE_DB)
}

/** Across a whole revolution nothing would seem to have changed. */
const longestTurnS = ({ mode, rotationRateDegS }: GncState): number =>
  mode === 'ROTATE' ? Math.floor(MAX_SLEW_RATE_DEG_S / Math.abs(rotationRateDegS)) : Infinity

/** The next cycle in which something is due. */
function nextEventS(outlook: Outlook, arrivalS: number, { contact }: Setting): number {
  const { timeS, bootS, inhibitEndS, stored, reception } = outlook
  const ahead = (eventS: number | null): number => (eventS !== null && eventS > timeS ? eventS : Infinity)
  return Math.min(
    Math.max(arrivalS, timeS + 1),
    isResetting(outlook) ? timeS + 1 : ahead(stored[0]?.timeS ?? null),
    ahead(bootS),
    ahead(inhibitEndS),
    ahead(reception.carrierLockS),
    ahead(reception.telemetryLockS),
    contact.nextChangeS(timeS),
  )
}

/** Yields each outlook on the way, the last at `untilS`. A sudden change has one on each side. */
export function* walk(
  from: Outlook,
  untilS: number,
  setting: Setting,
  course: Course = {},
): Generator<Outlook> {
  const { arrivals = [], log, onCoarse } = course
  let next = arrivals.findIndex(({ arrivalS }) => arrivalS > from.timeS)
  let [outlook, spanS, turnSteps] = [from, LONGEST_LEAP_S, 0]
  /** Something changes by this time. */
  let changeS = -Infinity
  while (outlook.timeS < untilS) {
    const { timeS, gnc } = outlook
    const eventS = nextEventS(outlook, arrivals[next]?.arrivalS ?? Infinity, setting)
    const isCoarse = turnSteps > CLOSE_TURN_STEPS && !gnc.skiEnabled
    const halvedS = changeS > timeS ? (changeS - timeS) >> 1 : spanS
    const wantedS = isCoarse ? COARSE_TURN_STEP_S : Math.min(halvedS, longestTurnS(gnc))
    const toS = Math.min(timeS + wantedS, eventS - 1, untilS)
    if (toS <= timeS + 1 || (gnc.slewing && isTracking(gnc))) {
      const first = next
      while ((arrivals[next]?.arrivalS ?? Infinity) <= timeS + 1) next++
      const last = outlook
      outlook = nextCycle(last, arrivals.slice(first, next), setting, log)
      if (next > first || outlook.stored !== last.stored) turnSteps = 0
      // In a turn the next change is as near as the last was.
      if (outlook.timeS >= changeS) spanS = outlook.gnc.slewing ? 2 : LONGEST_LEAP_S
    } else {
      const landed = leap(outlook, toS, setting)
      const isQuiet = isSameMotion(gnc, landed.gnc) && isSameSignal(outlook.reception, landed.reception)
      if (!isQuiet && !isCoarse) {
        changeS = toS
        continue
      }
      spanS = Math.min(LONGEST_LEAP_S, 2 * (toS - timeS))
      // A gradual change is not there to be found, and would be closed in on for nothing.
      if (isGradual(outlook, landed)) changeS = -Infinity
      outlook = landed
    }
    turnSteps = outlook.gnc.mode === 'ROTATE' && outlook.gnc.slewing ? turnSteps + 1 : 0
    if (turnSteps === CLOSE_TURN_STEPS && !outlook.gnc.skiEnabled) onCoarse?.(outlook.timeS)
    yield outlook
  }
}

/** Whether a leap came near its limit by moving, rather than stopping short of a sudden change. */
function isGradual(from: Outlook, to: Outlook): boolean {
  const changeDb = (to.reception.link?.receivedDbm ?? 0) - (from.reception.link?.receivedDbm ?? 0)
  return (
    Math.abs(changeDb) > CLOSE_DB / 3 ||
    Math.abs(to.gnc.sun.elevationDeg - from.gnc.sun.elevationDeg) +
      Math.abs(to.gnc.sun.azimuthDeg - from.gnc.sun.azimuthDeg) >
      MAX_SLEW_RATE_DEG_S / 3
  )
}

/** It never goes back. */
export function advance(from: Outlook, timeS: number, setting: Setting, course?: Course): Outlook {
  let outlook = from
  for (outlook of walk(from, timeS, setting, course));
  return outlook
}
