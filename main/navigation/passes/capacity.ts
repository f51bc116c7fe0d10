/** What the link can carry in a pass, from a settled spacecraft. */
import type { SunAxis } from '@shared/dictionary/hardware'
import type { Dss, Pass } from '@shared/records/pass'
import { nominalEirpDbm, nominalLink } from '../nominal-link'
import { TRANSMIT_ELEVATION_DEG } from './dishes'
import { slicesOf, type Link, type Step } from './rate-plan'
import type { Schedule } from './schedule'

export const PASS_MARGIN_DB = 3
/** Each change of rate costs a relock, so shorter steps gain nothing. */
const LONGEST_STEP_S = 900

/** The rate that leaves the margin at the elevation where that dish starts to transmit. */
export function lowSkyRateBps(schedule: Schedule, dss: Dss, timeS: number, sunAxis: SunAxis): number {
  const antenna = schedule.antennaAt(dss, timeS, TRANSMIT_ELEVATION_DEG)
  return nominalLink(schedule.sky.geometryAt(timeS), sunAxis, antenna, PASS_MARGIN_DB).rateBps
}

/** That rate at the first dish to come. */
export function startingRateBps(schedule: Schedule, startS: number, sunAxis: SunAxis): number {
  const { tracks } = schedule
  const listed = typeof tracks === 'string' ? [] : [...tracks].sort((one, other) => one.fromS - other.fromS)
  const first =
    listed.find(({ toS }) => toS > startS) ??
    listed[0] ??
    schedule.until(startS).passes.find(({ toS }) => toS > startS)
  return lowSkyRateBps(schedule, first?.dss ?? 25, startS, sunAxis)
}

/** Rates that follow the elevation, in times at Earth. Each leaves the margin at the worse end of its step. */
export function rateSteps(
  schedule: Schedule,
  pass: Pass,
  sunAxis: SunAxis,
  marginDb = PASS_MARGIN_DB,
): Step[] {
  const link: Link = { schedule, dss: pass.dss, marginDb, eirpDbm: (at) => nominalEirpDbm(at, sunAxis) }
  return pass.ways.filter(({ way }) => way !== 'NONE').flatMap((span) => slicesOf(link, span, LONGEST_STEP_S))
}
