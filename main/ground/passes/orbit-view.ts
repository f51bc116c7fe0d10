/** The path about a planet as Earth sees it, which is a light time late. */
import type { OrbitView } from '@shared/api/passes'
import { addScaled, cross, dot, length, scale, subtract } from '@shared/physics/vector'
import { DAY_S } from '@shared/time/utc'
import { RADIUS_KM } from '../../navigation/passes/almanac'
import type { Schedule } from '../../navigation/passes/schedule'
import { CENTRE_FACTS } from '../../navigation/trajectories/centres'
import { utcToTtS } from '../../navigation/trajectories/time-scales'

/** A view serves for this long. */
export const ORBIT_STEP_S = 600
const POINTS = 480
const FLYBY_S = 6 * 3600
const LONGEST_TURN_S = 4 * DAY_S

export function orbitView(schedule: Schedule, nowS: number): OrbitView | null {
  const { sky, almanac } = schedule
  const middleS = nowS - (nowS % ORBIT_STEP_S)
  const delayS = sky.delayS(middleS)
  const leg = sky.trajectory.legAt(middleS - delayS)
  const radiusKm = RADIUS_KM[leg.centre]
  if (radiusKm === undefined) return null

  const ttS = utcToTtS(middleS - delayS)
  const gm = CENTRE_FACTS[leg.centre].gmKm3S2
  const speedKmS = length(subtract(leg.fromCentreKm(ttS + 0.5), leg.fromCentreKm(ttS - 0.5)))
  const axisKm = 1 / (2 / length(leg.fromCentreKm(ttS)) - speedKmS ** 2 / gm)
  const turnS = axisKm > 0 ? 2 * Math.PI * Math.sqrt(axisKm ** 3 / gm) : FLYBY_S
  const lengthS = Math.min(LONGEST_TURN_S, Math.max(turnS, 3 * ORBIT_STEP_S))

  const { earth, sun } = sky.geometryAt(middleS - delayS)
  const north = addScaled([0, 0, 1], earth, -earth[2])
  const up = scale(north, 1 / length(north))
  const right = cross(up, earth)
  const points = Array.from({ length: POINTS + 1 }, (_, at) => middleS + lengthS * (at / POINTS - 0.5))
    .filter((timeS) => timeS - delayS >= almanac.bounds.fromS && timeS - delayS < almanac.bounds.toS)
    .flatMap((timeS) => {
      const then = sky.trajectory.legAt(timeS - delayS)
      if (then.centre !== leg.centre) return []
      const positionKm = then.fromCentreKm(utcToTtS(timeS - delayS))
      const [rightKm, upKm] = [Math.round(dot(positionKm, right)), Math.round(dot(positionKm, up))]
      return [{ timeS: Math.round(timeS), rightKm, upKm, isBeyond: dot(positionKm, earth) < 0 }]
    })
  return {
    planet: leg.centre,
    radiusKm,
    sun: { right: dot(sun, right), up: dot(sun, up), near: dot(sun, earth) },
    points,
    occultation: schedule.predict({ fromS: nowS, toS: nowS + DAY_S }).occultations[0] ?? null,
  }
}
