/** The rates at which to fly a pass, in times at Earth. */
import { achievableRateBps, LOCK_TIME_S, receivedPowerDbm } from '@shared/physics/link-budget'
import { telemetryThresholdDbm } from '@shared/physics/link-budget'
import type { Dss, Span } from '@shared/records/pass'
import type { Geometry } from '../geometry'
import { frameErrorShare } from './dishes'
import type { Schedule } from './schedule'

export interface Step extends Span {
  rateBps: number
  /** Of its packets, those that the corona spares. */
  share: number
}

export interface Link {
  schedule: Schedule
  dss: Dss
  eirpDbm: (geometry: Geometry) => number
  marginDb: number
}

const SLICE_S = 300
/** A step costs three stored commands and some seconds of playback, so it must gain this share of the pass. */
const LEAST_GAIN = 0.001

/** 0 where even the lowest rate lacks the margin. */
export function rateAtBps({ schedule, dss, eirpDbm, marginDb }: Link, timeS: number): number {
  const geometry = schedule.sky.geometryAt(timeS)
  const antenna = schedule.antennaAt(dss, timeS)
  const powerDbm = receivedPowerDbm(eirpDbm(geometry), geometry.earthRangeKm, antenna)
  const rateBps = achievableRateBps(powerDbm, antenna, marginDb)
  return powerDbm - marginDb >= telemetryThresholdDbm(antenna, rateBps) - 1e-9 ? rateBps : 0
}

/** Even parts of a span, each with the rate that leaves the margin at its worse end. */
export function slicesOf(link: Link, { fromS, toS }: Span, longestS = SLICE_S): Step[] {
  const count = Math.ceil((toS - fromS) / longestS)
  const edgeS = (at: number): number => fromS + Math.round(((toS - fromS) * at) / count)
  const ratesBps = Array.from({ length: count + 1 }, (_, at) => rateAtBps(link, edgeS(at)))
  return ratesBps.slice(1).map((endBps, at) => ({
    fromS: edgeS(at),
    toS: edgeS(at + 1),
    rateBps: Math.min(endBps, ratesBps[at] ?? 0),
    share: 1 - frameErrorShare(link.schedule.sky.geometryAt(edgeS(at))),
  }))
}

/** What arrives after the station has locked. */
export const bitsOf = ({ fromS, toS, rateBps, share }: Step): number =>
  rateBps * Math.max(0, toS - fromS - LOCK_TIME_S) * share

export const megabitsOf = (steps: readonly Step[]): number =>
  steps.reduce((sum, step) => sum + bitsOf(step), 0) / 1e6

function joined(one: Step, next: Step): Step {
  const spared = one.share * (one.toS - one.fromS) + next.share * (next.toS - next.fromS)
  const rateBps = Math.min(one.rateBps, next.rateBps)
  return { fromS: one.fromS, toS: next.toS, rateBps, share: spared / (next.toS - one.fromS) }
}

/** Joins the neighbours that lose least by it, until each step earns its place and they are few enough, if they can be. */
export function fewerSteps(slices: readonly Step[], mostSteps: number): Step[] {
  const steps = slices.filter(({ rateBps }) => rateBps > 0)
  const leastBits = LEAST_GAIN * 1e6 * megabitsOf(steps)
  for (;;) {
    const losses = steps.map((one, at) => {
      const next = steps[at + 1]
      return next?.fromS === one.toS ? bitsOf(one) + bitsOf(next) - bitsOf(joined(one, next)) : Infinity
    })
    const loss = Math.min(...losses)
    if (loss === Infinity || (loss >= leastBits && steps.length <= mostSteps)) return steps
    const at = losses.indexOf(loss)
    steps.splice(at, 2, joined(steps[at] as Step, steps[at + 1] as Step))
  }
}

/** The single rate that carries most. It carries nothing while it lacks the margin. */
export function bestFixedRate(slices: readonly Step[]): { rateBps: number; megabits: number } {
  const carried = slices.map(({ rateBps }) => {
    const held = slices.filter((slice) => slice.rateBps >= rateBps).map((slice) => ({ ...slice, rateBps }))
    return { rateBps, megabits: megabitsOf(fewerSteps(held, 0)) }
  })
  return carried.reduce((best, one) => (one.megabits > best.megabits ? one : best), {
    rateBps: 0,
    megabits: 0,
  })
}
