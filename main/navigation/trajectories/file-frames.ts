/** Turns a file's states to EME2000. docs/trajectories.md gives each frame's accuracy. */
import { e_tilt, Rotation_EQJ_EQD, SiderealTime } from 'astronomy-engine'
import { RAD_PER_DEG } from '@shared/physics/angles'
import { compose, rotateBack, rotationX, rotationZ, type Rotation } from '@shared/physics/frames'
import { add, type Vec3 } from '@shared/physics/vector'
import { astroTime } from './centres'
import { EARLIEST_S, LATEST_S, ttToUtcS, utcToTtS } from './time-scales'

export interface State {
  positionKm: Vec3
  velocityKmS: Vec3
}

export type ToEme2000 = (ttS: number, state: State) => State

const ARCSEC_PER_DEG = 3600
export const EARTH_RATE_RAD_S = 7.292_115_855e-5
/** Earth's axis moves by 0.001″ at most in this time. */
const AXIS_STEP_S = 600

/** From FK5 to FK4 at B1950.0, after Standish (1982), Astronomy and Astrophysics 115, 20. */
const TO_B1950: Rotation = [
  [0.999_925_678_2, 0.011_182_061, 0.004_857_947_9],
  [-0.011_182_061_1, 0.999_937_478_4, -0.000_027_147_4],
  [-0.004_857_947_7, -0.000_027_176_5, 0.999_988_199_7],
]
const FIXED = {
  ECLIPJ2000: rotationX(84_381.448 / ARCSEC_PER_DEG),
  B1950: TO_B1950,
  ECLIPB1950: compose(rotationX(84_404.836 / ARCSEC_PER_DEG), TO_B1950),
}

/** These follow Earth's axis. */
export const EARTH_FRAMES = ['MOD', 'TOD', 'TEME', 'ITRF'] as const
type EarthFrame = (typeof EARTH_FRAMES)[number]
export type Frame = 'EME2000' | keyof typeof FIXED | EarthFrame

/** From EME2000 to the frame. */
export function earthFrameAt(frame: EarthFrame, timeS: number): Rotation {
  const time = astroTime(timeS)
  const { rot } = Rotation_EQJ_EQD(time)
  const toTrue = [0, 1, 2].map((row) => rot.map((column) => column[row])) as Rotation
  if (frame === 'TOD') return toTrue
  if (frame === 'ITRF') return compose(rotationZ(15 * SiderealTime(time)), toTrue)
  const { dpsi, mobl, tobl } = e_tilt(time)
  const nutationDeg = dpsi / ARCSEC_PER_DEG
  if (frame === 'TEME') return compose(rotationZ(nutationDeg * Math.cos(mobl * RAD_PER_DEG)), toTrue)
  return compose(compose(rotationX(-mobl), compose(rotationZ(nutationDeg), rotationX(tobl))), toTrue)
}

const turned = (toFrame: Rotation, { positionKm, velocityKmS }: State): State => ({
  positionKm: rotateBack(toFrame, positionKm),
  velocityKmS: rotateBack(toFrame, velocityKmS),
})

/** `epochTtS` holds a frame of date still, as it was at that time. */
export function converterOf(frame: Frame, epochTtS?: number): ToEme2000 {
  // ICRF and EME2000 differ by 0.02″, and are taken as one.
  if (frame === 'EME2000') return (_, state) => state
  if (frame === 'ECLIPJ2000' || frame === 'B1950' || frame === 'ECLIPB1950')
    return (_, state) => turned(FIXED[frame], state)
  if (frame !== 'ITRF' && epochTtS !== undefined) {
    const still = earthFrameAt(frame, ttToUtcS(epochTtS))
    return (_, state) => turned(still, state)
  }
  let node: { timeS: number; toFrame: Rotation } | undefined
  return (ttS, { positionKm, velocityKmS }) => {
    // Rows far outside the clock's years are never flown.
    const heldS = Math.min(Math.max(ttToUtcS(ttS), EARLIEST_S - 1e9), LATEST_S + 1e9)
    const timeS = Math.floor(heldS / AXIS_STEP_S) * AXIS_STEP_S
    if (node?.timeS !== timeS) node = { timeS, toFrame: earthFrameAt(frame, timeS) }
    if (frame !== 'ITRF') return turned(node.toFrame, { positionKm, velocityKmS })
    const spin = rotationZ((EARTH_RATE_RAD_S * (ttS - utcToTtS(timeS))) / RAD_PER_DEG)
    const carriedKmS: Vec3 = [-EARTH_RATE_RAD_S * positionKm[1], EARTH_RATE_RAD_S * positionKm[0], 0]
    return turned(compose(spin, node.toFrame), { positionKm, velocityKmS: add(velocityKmS, carriedKmS) })
  }
}
