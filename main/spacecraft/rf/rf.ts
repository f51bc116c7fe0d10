/** The RF hardware: transponders, SSPAs and the two arrays as they really are, faults included. */
import { perArray, perSide, STICKS, type ArrayName, type Side } from '@shared/hardware'
import { stickPhasesDeg, type Radiators, type RfDrive } from '@shared/physics/rf-chain'
import { arrayTemperatureC } from '@shared/physics/thermal'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { isPowered, newSspa, registerOf, type Sspa } from './sspa'

export interface StickHealth {
  dead: boolean
  driftDeg: number
}

export interface RfState {
  transponder: Side
  rateBps: number
  sspas: Record<Side, Sspa>
  sticks: Record<ArrayName, StickHealth[]>
}

export const healthySticks = (): RfState['sticks'] =>
  perArray(() => STICKS.map(() => ({ dead: false, driftDeg: 0 })))

export function settledRf(array: ArrayName, rateBps: number): RfState {
  return { transponder: 'A', rateBps, sspas: perSide(() => newSspa(array)), sticks: healthySticks() }
}

export function radiate(rf: RfState, sunAzimuthDeg: number, sunRangeAu: number): Radiators {
  const drive: RfDrive = {
    transponder: rf.transponder,
    sspas: perSide((side) => {
      const sspa = rf.sspas[side]
      return { mode: isPowered(sspa) ? sspa.mode : 'OFF', register: registerOf(sspa) }
    }),
  }
  return {
    phasesDeg: perArray((array) => {
      const healthyDeg = stickPhasesDeg(array, drive, LAUNCH_CALIBRATION[array])
      return rf.sticks[array].map(({ dead, driftDeg }, at) => {
        const phaseDeg = healthyDeg[at] ?? null
        return dead || phaseDeg === null ? null : phaseDeg + driftDeg
      })
    }),
    temperatureC: perArray((array) => arrayTemperatureC(array, sunAzimuthDeg, sunRangeAu)),
    lumped: drive.sspas.A.mode === 'LUMPED' || drive.sspas.B.mode === 'LUMPED',
  }
}
