/** Solar torque and the limits on stored momentum. Every figure here is assumed. */
import type { SunAxis } from '../dictionary/hardware'
import { cross, scale, type Vec3 } from './vector'

export const MOMENTUM_ALARM_NMS = 5.5
export const MOMENTUM_DUMP_NMS = 7.5

const SOLAR_PRESSURE_AT_1_AU_N_M2 = 4.56e-6
const SUNLIT_AREA_M2 = 5

export function solarForceN(sunRangeAu: number): number {
  return (SOLAR_PRESSURE_AT_1_AU_N_M2 * SUNLIT_AREA_M2) / sunRangeAu ** 2
}

/** From the centre of mass, in the body frame. */
export function centreOfPressureM(sunlitSide: SunAxis): Vec3 {
  return [0.02, sunlitSide === 'MINUS_Y' ? -0.8 : 0.8, 0]
}

/** In the body frame. It never has a part along the Sun line. */
export function solarTorqueNm(sunBody: Vec3, sunRangeAu: number): Vec3 {
  const leverM = centreOfPressureM(sunBody[1] < 0 ? 'MINUS_Y' : 'PLUS_Y')
  return cross(leverM, scale(sunBody, -solarForceN(sunRangeAu)))
}
