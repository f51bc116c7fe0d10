import type { Vec3 } from '@shared/physics/vector'

/** Where the Sun and Earth are from the spacecraft at one moment. Directions are geometric, in EME2000. */
export interface Geometry {
  sun: Vec3
  earth: Vec3
  sunRangeAu: number
  earthRangeKm: number
  /** Sun-probe-Earth angle. */
  speDeg: number
  /** Sun-Earth-probe angle. */
  sepDeg: number
}
