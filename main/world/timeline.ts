/** The geometry and the link along a whole trajectory. */
import type { TimelinePoint } from '@shared/api/scenarios'
import type { StationName } from '@shared/physics/link-budget'
import { DAY_S } from '@shared/time/utc'
import { geometryAt } from '../navigation/ephemeris'
import { nominalLink } from '../navigation/nominal-link'
import { isBlackedOut } from './space-link'
import type { Trajectory } from '../navigation/trajectory'

/** Room for every day of MESSENGER's mission, whose shortest blackouts last about one. */
const MAX_POINTS = 4000
const ROUND_STEPS_S = [1, 60, 600, 3600, 6 * 3600]

export function timelineOf(trajectory: Trajectory, station: StationName): TimelinePoint[] {
  const { startS, endS } = trajectory
  const leastStepS = (endS - startS) / MAX_POINTS
  const stepS = ROUND_STEPS_S.find((roundS) => roundS >= leastStepS) ?? DAY_S * Math.ceil(leastStepS / DAY_S)
  const points: TimelinePoint[] = []
  for (let timeS = Math.ceil(startS / stepS) * stepS; timeS <= endS; timeS += stepS) {
    const geometry = geometryAt(trajectory, timeS)
    const { array, rateBps } = nominalLink(geometry, trajectory.sunAxisAt(timeS), station)
    points.push({
      timeS,
      speDeg: Math.round(geometry.speDeg * 100) / 100,
      earthRangeKm: Math.round(geometry.earthRangeKm),
      array,
      rateBps: isBlackedOut('real', geometry) ? null : rateBps,
    })
  }
  return points
}
