/** What the link can carry in a pass, from a settled spacecraft. */
import type { SunAxis } from '@shared/dictionary/hardware'
import { achievableRateBps, LOCK_TIME_S, receivedPowerDbm } from '@shared/physics/link-budget'
import { telemetryThresholdDbm } from '@shared/physics/link-budget'
import type { Dss, Pass, Span } from '@shared/records/pass'
import { nominalEirpDbm, nominalLink } from '../nominal-link'
import { frameErrorShare, TRANSMIT_ELEVATION_DEG } from './dishes'
import type { Schedule } from './schedule'

export const PASS_MARGIN_DB = 3
/** Each change of rate costs a relock, so shorter steps gain nothing. */
const LONGEST_STEP_S = 900

export interface RateStep extends Span {
  /** 0 where even the lowest rate lacks the margin. */
  rateBps: number
  /** What arrives after the station has locked. */
  bits: number
}

/** The rate that leaves the margin at the first dish to come, at the elevation where it starts to transmit. */
export function startingRateBps(schedule: Schedule, startS: number, sunAxis: SunAxis): number {
  const { tracks, sky } = schedule
  const listed = typeof tracks === 'string' ? [] : [...tracks].sort((one, other) => one.fromS - other.fromS)
  const first =
    listed.find(({ toS }) => toS > startS) ??
    listed[0] ??
    schedule.until(startS).passes.find(({ toS }) => toS > startS)
  const dss: Dss = first?.dss ?? 25
  const antenna = schedule.antennaAt(dss, startS, TRANSMIT_ELEVATION_DEG)
  return nominalLink(sky.geometryAt(startS), sunAxis, antenna, PASS_MARGIN_DB).rateBps
}

/** Rates that follow the elevation, in times at Earth. Each leaves the margin at the worse end of its step. */
export function rateSteps(
  schedule: Schedule,
  pass: Pass,
  sunAxis: SunAxis,
  marginDb = PASS_MARGIN_DB,
): RateStep[] {
  function rateAt(timeS: number): number {
    const geometry = schedule.sky.geometryAt(timeS)
    const antenna = schedule.antennaAt(pass.dss, timeS)
    const powerDbm = receivedPowerDbm(nominalEirpDbm(geometry, sunAxis), geometry.earthRangeKm, antenna)
    const rateBps = achievableRateBps(powerDbm, antenna, marginDb)
    return powerDbm - marginDb >= telemetryThresholdDbm(antenna, rateBps) - 1e-9 ? rateBps : 0
  }
  return pass.ways
    .filter(({ way }) => way !== 'NONE')
    .flatMap(({ fromS, toS }) => {
      const count = Math.ceil((toS - fromS) / LONGEST_STEP_S)
      const edgeS = (at: number): number => fromS + Math.round(((toS - fromS) * at) / count)
      const ratesBps = Array.from({ length: count + 1 }, (_, at) => rateAt(edgeS(at)))
      return ratesBps.slice(1).map((endBps, at) => {
        const rateBps = Math.min(endBps, ratesBps[at] ?? 0)
        const lockedS = Math.max(0, edgeS(at + 1) - edgeS(at) - LOCK_TIME_S)
        const share = 1 - frameErrorShare(schedule.sky.geometryAt(edgeS(at)))
        return { fromS: edgeS(at), toS: edgeS(at + 1), rateBps, bits: rateBps * lockedS * share }
      })
    })
}

export const megabitsOf = (steps: readonly RateStep[]): number =>
  steps.reduce((sum, { bits }) => sum + bits, 0) / 1e6
