/** What a finished sweep says of each stick, and the calibration that follows. */
import { STICKS } from '../dictionary/hardware'
import { asinDeg, cosDeg, sinDeg, wrapDeg } from '../physics/angles'
import { arrayFactorDb, STICK_SPACING_DEG } from '../physics/pattern'
import { pathPhaseDeg, type ArrayCalibration } from '../tables/calibration'
import { PHASE_STEP_DEG, stickState } from '../tables/phase-word'
import { stickFields, sum } from './fields'
import { fitSinusoid, MAX_MISFIT, type Sinusoid } from './sinusoid'
import { referenceDbm, stickReadings, type Sweep } from './sweep'

/** Against the typical stick. Noise alone gives a dead one about −30 dB. */
const DEAD_BELOW_DB = -12
/** Half a state: a smaller error is no worse than the table's own rounding. */
const DRIFTED_FROM_DEG = PHASE_STEP_DEG / 2
const MAX_CLOSURE = 0.1
/** Per stick: this much puts Earth in the beam's first null. */
const MAX_SLOPE_DEG = 45
/** A swing of power under this share of the mean is noise. */
const MIN_SWING = 0.05

export interface StickResult {
  stick: number
  /** `unpowered` sticks were not swept. */
  state: 'sound' | 'drifted' | 'dead' | 'unpowered'
  /** Its phase less the calibration's, with the middle stick's error taken as zero. */
  errorDeg: number | null
  /** Against the middle stick. */
  amplitudeDb: number | null
}

export interface SweepResult {
  sticks: StickResult[]
  /** The straight line through the errors, per stick. */
  slopeDeg: number
  /** The error in G&C's azimuth of Earth (true less estimated) that would give the same slope. */
  attitudeErrorDeg: number
  /** What the errors cost, against the same live sticks in phase. */
  lossDb: number
}

export type Solved = { result: SweepResult; reason?: undefined } | { result?: undefined; reason: string }

const median = (values: number[]): number =>
  [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN

const spreadDeg = (anglesDeg: number[]): number => sum(anglesDeg.map(Math.abs))

/** Only differences of phase can be measured. This zero makes one drifted stick show as that stick alone. */
function centred(anglesDeg: number[]): number[] {
  const from = (zeroDeg: number): number[] => anglesDeg.map((angleDeg) => wrapDeg(angleDeg - zeroDeg))
  return anglesDeg.map(from).reduce((best, other) => (spreadDeg(other) < spreadDeg(best) ? other : best))
}

/** The live sticks' errors, less a slope. */
function levelledDeg(sticks: StickResult[], slopeDeg: number): number[] {
  return centred(
    sticks.flatMap(({ stick, errorDeg }) => (errorDeg === null ? [] : errorDeg - slopeDeg * stick)),
  )
}

/** By least absolute error, so that one drifted stick does not tilt the line. */
function slopeOfDeg(sticks: StickResult[]): number {
  const bestNear = (centreDeg: number, stepDeg: number, steps: number): number =>
    Array.from({ length: 2 * steps + 1 }, (_, at) => centreDeg + (at - steps) * stepDeg)
      .map((slopeDeg) => ({ slopeDeg, leftDeg: spreadDeg(levelledDeg(sticks, slopeDeg)) }))
      .reduce((best, other) => (other.leftDeg < best.leftDeg ? other : best)).slopeDeg
  return bestNear(bestNear(0, 1, MAX_SLOPE_DEG), 0.1, 10)
}

function soundFits(sweep: Sweep): Sinusoid[] | string {
  const fits: Sinusoid[] = []
  for (const stick of sweep.sticks) {
    const fit = fitSinusoid(stickReadings(sweep, stick), referenceDbm(sweep))
    if (!fit) return `the station had no signal for much of stick ${stick}'s turn`
    if (fit.misfit > MAX_MISFIT) {
      return `stick ${stick}'s readings are not a sinusoid; look for a stuck bit, a reset, a turn or lost commands`
    }
    fits.push(fit)
  }
  const swinging = fits.filter(({ mean, cosine, sine }) => Math.hypot(cosine, sine) > MIN_SWING * mean)
  return swinging.length < 2 ? 'the power did not follow the words; check that they reach the SSPAs' : fits
}

export function solveSweep(sweep: Sweep): Solved {
  const fits = soundFits(sweep)
  if (typeof fits === 'string') return { reason: fits }
  const { fields, closure } = stickFields(fits)
  if (!(closure < MAX_CLOSURE)) {
    return { reason: 'the sticks do not add up to the whole signal; something changed during the sweep' }
  }
  const { baseWord, calibration, earth } = sweep
  const sine = sinDeg(earth.offBoresightDeg) * cosDeg(earth.elevationDeg)
  const strongest = Math.max(...fields.map(({ share }) => share))
  const swept = fields.map(({ share, phaseDeg }, at) => {
    const stick = sweep.sticks[at] ?? 0
    const setDeg = PHASE_STEP_DEG * stickState(baseWord, stick) + pathPhaseDeg(calibration, stick)
    const errorDeg = phaseDeg - setDeg + (stick - 1) * STICK_SPACING_DEG * sine
    return { stick, share, errorDeg, isDead: 20 * Math.log10(share / strongest) < DEAD_BELOW_DB }
  })
  const live = swept.filter(({ isDead }) => !isDead)
  const typicalShare = median(live.map(({ share }) => share))
  const liveErrorsDeg = centred(live.map(({ errorDeg }) => errorDeg))

  const sticks = STICKS.map((stick): StickResult => {
    const found = swept.find((other) => other.stick === stick)
    if (!found) return { stick, state: 'unpowered', errorDeg: null, amplitudeDb: null }
    const amplitudeDb = Math.max(-60, 20 * Math.log10(found.share / typicalShare))
    const errorDeg = liveErrorsDeg[live.indexOf(found)] ?? null
    const state = errorDeg === null ? 'dead' : Math.abs(errorDeg) < DRIFTED_FROM_DEG ? 'sound' : 'drifted'
    return { stick, state, errorDeg, amplitudeDb }
  })
  const errorsDeg = sticks.map(({ errorDeg }) => errorDeg)
  const slopeDeg = slopeOfDeg(sticks)
  const trueSine = sinDeg(earth.offBoresightDeg) - slopeDeg / STICK_SPACING_DEG
  return {
    result: {
      sticks,
      slopeDeg,
      attitudeErrorDeg: asinDeg(trueSine) - earth.offBoresightDeg,
      lossDb: 20 * Math.log10(live.length) - arrayFactorDb(errorsDeg, 0),
    },
  }
}

/** The errors go to the cables. `slopeDeg` is left out of them, for a slope that is put down to the attitude. */
export function correctedCalibration(
  calibration: ArrayCalibration,
  { sticks }: SweepResult,
  slopeDeg = 0,
): ArrayCalibration {
  const live = sticks.filter(({ errorDeg }) => errorDeg !== null)
  const errorsDeg = levelledDeg(sticks, slopeDeg)
  return calibration.map((measured, at) => {
    const errorDeg = errorsDeg[live.findIndex(({ stick }) => stick === at + 1)]
    if (errorDeg === undefined) return measured
    return { ...measured, coaxDeg: Math.round(10 * wrapDeg(measured.coaxDeg + errorDeg)) / 10 }
  })
}
