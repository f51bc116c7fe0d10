/** Position on an ellipse about the Sun or a planet. */
import { RAD_PER_DEG } from '@shared/physics/angles'
import { compose, rotateBack, rotationX, rotationZ } from '@shared/physics/frames'
import type { Vec3 } from '@shared/physics/vector'

export const SUN_GM_KM3_S2 = 132_712_440_041.279

export interface Conic {
  semiMajorAxisKm: number
  eccentricity: number
  inclinationDeg: number
  nodeDeg: number
  periapsisDeg: number
  meanAnomalyDeg: number
}

/** Newton's method; from this start it converges for any ellipse. */
export function eccentricAnomalyRad(meanAnomalyRad: number, eccentricity: number): number {
  let anomalyRad = meanAnomalyRad + 0.85 * eccentricity * Math.sign(Math.sin(meanAnomalyRad))
  for (let pass = 0; pass < 30; pass++) {
    const errorRad = anomalyRad - eccentricity * Math.sin(anomalyRad) - meanAnomalyRad
    if (Math.abs(errorRad) < 1e-13) break
    anomalyRad -= errorRad / (1 - eccentricity * Math.cos(anomalyRad))
  }
  return anomalyRad
}

/** The position at any time after the elements' epoch. */
export function conicPath(conic: Conic, gmKm3S2: number): (sinceEpochS: number) => Vec3 {
  const { semiMajorAxisKm: a, eccentricity: e } = conic
  const meanMotionRadS = Math.sqrt(gmKm3S2 / a ** 3)
  const toOrbit = compose(
    rotationZ(conic.periapsisDeg),
    compose(rotationX(conic.inclinationDeg), rotationZ(conic.nodeDeg)),
  )
  return (sinceEpochS) => {
    const anomalyRad = eccentricAnomalyRad(
      conic.meanAnomalyDeg * RAD_PER_DEG + meanMotionRadS * sinceEpochS,
      e,
    )
    const inPlaneKm: Vec3 = [
      a * (Math.cos(anomalyRad) - e),
      a * Math.sqrt(1 - e * e) * Math.sin(anomalyRad),
      0,
    ]
    return rotateBack(toOrbit, inPlaneKm)
  }
}

export const conicPositionKm = (conic: Conic, sinceEpochS: number): Vec3 =>
  conicPath(conic, SUN_GM_KM3_S2)(sinceEpochS)
