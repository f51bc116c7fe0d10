/** The RF hardware: transponders, SSPAs and the two arrays as they really are, faults included. */
import { perArray, perSide, STICKS, type ArrayName, type Side } from '@shared/dictionary/hardware'
import type { StickPhases } from '@shared/physics/pattern'
import { DARK, stickPhasesDeg, type Radiators, type RfDrive } from '@shared/physics/rf-chain'
import { arrayTemperatureC } from '@shared/physics/thermal'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { isPowered, newSspa, registerOf, type Sspa } from './sspa'

export interface StickHealth {
  dead: boolean
  driftDeg: number
  /** The stick whose cable is plugged into this one. */
  cable: number
}

export interface RfState {
  transponder: Side
  rateBps: number
  sspas: Record<Side, Sspa>
  sticks: Record<ArrayName, StickHealth[]>
}

export const healthySticks = (): RfState['sticks'] =>
  perArray(() => STICKS.map((cable) => ({ dead: false, driftDeg: 0, cable })))

const isHealthy = ({ dead, driftDeg, cable }: StickHealth, at: number): boolean =>
  !dead && driftDeg === 0 && cable === at + 1

export function settledRf(array: ArrayName, rateBps: number): RfState {
  return { transponder: 'A', rateBps, sspas: perSide(() => newSspa(array)), sticks: healthySticks() }
}

/** A crossed cable brings its shifter's phase and its own length to the other stick, which radiates as before. */
function actualPhasesDeg(array: ArrayName, drive: RfDrive, sticks: StickHealth[]): StickPhases {
  const calibration = LAUNCH_CALIBRATION[array]
  const healthyDeg = stickPhasesDeg(array, drive, calibration)
  if (healthyDeg === DARK || sticks.every(isHealthy)) return healthyDeg
  const radiatedDeg = (at: number): number => calibration[at]?.radiatedDeg ?? 0
  return sticks.map(({ dead, driftDeg, cable }, at) => {
    const phaseDeg = healthyDeg[cable - 1] ?? null
    return dead || phaseDeg === null ? null : phaseDeg - radiatedDeg(cable - 1) + radiatedDeg(at) + driftDeg
  })
}

const driveOf = (sspa: Sspa): RfDrive['sspas']['A'] => ({
  mode: isPowered(sspa) ? sspa.mode : 'OFF',
  register: registerOf(sspa),
})

export function radiate(
  { transponder, sspas, sticks }: RfState,
  sunAzimuthDeg: number,
  sunRangeAu: number,
): Radiators {
  const drive: RfDrive = { transponder, sspas: { A: driveOf(sspas.A), B: driveOf(sspas.B) } }
  return {
    phasesDeg: {
      FRONT: actualPhasesDeg('FRONT', drive, sticks.FRONT),
      BACK: actualPhasesDeg('BACK', drive, sticks.BACK),
    },
    temperatureC: {
      FRONT: arrayTemperatureC('FRONT', sunAzimuthDeg, sunRangeAu),
      BACK: arrayTemperatureC('BACK', sunAzimuthDeg, sunRangeAu),
    },
    lumped: drive.sspas.A.mode === 'LUMPED' || drive.sspas.B.mode === 'LUMPED',
  }
}
