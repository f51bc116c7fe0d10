/** The far field of one array (paper, equation 11). */
import { asinDeg, cosDeg, RAD_PER_DEG, sinDeg } from './angles'

/** The phase at which each stick radiates, or null where it is dark. */
export type StickPhases = readonly (number | null)[]

/** The sticks are half a wavelength apart. */
export const STICK_SPACING_DEG = 180

const SUM_FLOOR = 0.001
const ELEMENT_FLOOR_DB = -30
const ELEVATION_FLOOR_DB = -40
/** sin x / x is 3 dB down at this x, which makes the beam 2° wide in elevation. */
const HALF_POWER_X_PER_DEG = 1.39156

/** |Σ exp(jψ)| toward a direction whose cosine along the row of sticks is `sine`. */
function phasorSum(phasesDeg: StickPhases, sine: number): number {
  let real = 0
  let imaginary = 0
  for (let n = 0; n < phasesDeg.length; n++) {
    const phaseDeg = phasesDeg[n] ?? null
    if (phaseDeg === null) continue
    const psiRad = (phaseDeg - n * STICK_SPACING_DEG * sine) * RAD_PER_DEG
    real += Math.cos(psiRad)
    imaginary += Math.sin(psiRad)
  }
  return Math.sqrt(real * real + imaginary * imaginary)
}

/** Against one stick: 18.06 dB for eight in phase. */
export function arrayFactorDb(phasesDeg: StickPhases, thetaDeg: number, elevationDeg = 0): number {
  return 20 * Math.log10(Math.max(SUM_FLOOR, phasorSum(phasesDeg, sinDeg(thetaDeg) * cosDeg(elevationDeg))))
}

/** One stick's pattern in the scan plane. Behind the array's face it is at its floor. */
export function elementPatternDb(thetaDeg: number): number {
  return Math.max(ELEMENT_FLOOR_DB, 10 * Math.log10(Math.max(0, cosDeg(thetaDeg))))
}

export function elevationPatternDb(elevationDeg: number): number {
  const x = HALF_POWER_X_PER_DEG * elevationDeg
  return x === 0 ? 0 : Math.max(ELEVATION_FLOOR_DB, 20 * Math.log10(Math.abs(Math.sin(x) / x)))
}

export function litSticks(phasesDeg: StickPhases): number {
  return phasesDeg.reduce<number>((count, phaseDeg) => count + (phaseDeg === null ? 0 : 1), 0)
}

/** An eighth of the main lobe's width between nulls, so that the first pass cannot miss it. */
const COARSE_STEP = 1 / 16
const FINEST_STEP = 5e-5

export interface Beam {
  /** Where the array factor alone peaks, off boresight. */
  angleDeg: number
  /** How far that peak is below the same sticks perfectly in phase. */
  lossDb: number
}

/** Null when too few sticks are lit to form a beam. */
export function findBeam(phasesDeg: StickPhases): Beam | null {
  const lit = litSticks(phasesDeg)
  if (lit < 2) return null
  const best = { sine: 0, sum: -1 }
  const consider = (sine: number): void => {
    const sum = Math.abs(sine) <= 1 ? phasorSum(phasesDeg, sine) : -1
    if (sum <= best.sum) return
    best.sine = sine
    best.sum = sum
  }
  for (let sine = -1 + COARSE_STEP / 2; sine < 1; sine += COARSE_STEP) consider(sine)
  for (let step = COARSE_STEP / 2; step > FINEST_STEP; step /= 2) {
    const centre = best.sine
    consider(centre - step)
    consider(centre + step)
  }
  return { angleDeg: asinDeg(best.sine), lossDb: 20 * Math.log10(lit / best.sum) }
}

export const steeringAngleDeg = (phasesDeg: StickPhases): number | null =>
  findBeam(phasesDeg)?.angleDeg ?? null
