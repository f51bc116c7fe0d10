/** Recalibration in flight by the rotating-element method: bypass words go up, and the station's power is read. */
import { attempt, InputError } from '@shared/input/errors'
import { correctedCalibration, solveSweep } from '@shared/recalibration/result'
import { DWELL_S, stepCount, sweepWords } from '@shared/recalibration/sweep'
import { describeFindings, describeSlope } from '@shared/recalibration/wording'
import { STEERING_UNSEEN, type RecalibrationRecord } from '@shared/records/recalibration'
import { Aborted, type Task } from '../tasks'
import { planSweep } from './plan'
import {
  returnSteering,
  scheduleSteps,
  sendStep,
  storeSteps,
  withdrawSteps,
  type Schedule,
  type SweepGround,
} from './steps'

export const RECALIBRATION_KIND = 'recalibration'

export type Recalibration = RecalibrationRecord & { schedule: Schedule }

/** Each ground's newest sweep, whoever started it. */
const newest = new WeakMap<SweepGround, Recalibration>()
export const newestRecalibration = (ground: SweepGround): Recalibration | undefined => newest.get(ground)

function change(ground: SweepGround, run: Recalibration, changes: Partial<Recalibration>): void {
  newest.set(ground, Object.assign(run, changes))
  ground.journal.record(RECALIBRATION_KIND, ground.timeS, { id: run.startS, timeS: run.startS, value: run })
}

/** Throws an InputError if a sweep cannot be made now. */
export function prepareRecalibration(ground: SweepGround): Recalibration {
  if ((newest.get(ground)?.stage ?? 'ended') !== 'ended') throw new InputError('a sweep is already under way')
  const plan = planSweep(ground)
  const schedule = scheduleSteps(ground, stepCount(plan))
  const firstReadingS = schedule.firstS + Math.round(ground.telemetry.delayS) + 1
  return {
    startS: ground.timeS,
    firstReadingS,
    lastReadingS: firstReadingS + (stepCount(plan) - 1) * DWELL_S,
    sweep: { ...plan, readingsDbm: [] },
    stage: 'sweeping',
    result: null,
    failure: null,
    isSteeringBack: false,
    schedule,
  }
}

function* readSweep(ground: SweepGround, run: Recalibration): Task {
  const { sweep, schedule } = run
  const words = sweepWords(sweep)
  if (schedule.isStored) storeSteps(ground, schedule, words)
  for (const [step, word] of words.entries()) {
    const readingS = run.firstReadingS + step * DWELL_S
    if (!schedule.isStored) {
      while (ground.timeS < schedule.firstS + step * DWELL_S - 1) yield
      sendStep(ground, word)
    }
    while (ground.timeS < readingS) yield
    sweep.readingsDbm.push(ground.evidence.readSince(schedule.firstS + step * DWELL_S)('DSN_RX_POWER'))
  }
}

function* endWithSteeringBack(ground: SweepGround, run: Recalibration, storedForS: number | null): Task {
  const isSteeringBack = yield* returnSteering(ground, storedForS)
  change(ground, run, { stage: 'ended', isSteeringBack })
}

/** Tidies up after a sweep that was aborted, or cut off by a rewind or a restart. */
export function* abandonRecalibration(ground: SweepGround, run: Recalibration, failure: string): Task {
  change(ground, run, { stage: 'returning', failure: run.result ? null : (run.failure ?? failure) })
  yield* withdrawSteps(ground, run.schedule)
  yield* endWithSteeringBack(ground, run, null)
}

/** Keeps `run` up to date. On an abort it returns steering to G&C, and then lets the abort go on. */
export function* recalibrate(ground: SweepGround, run: Recalibration): Task {
  change(ground, run, {})
  try {
    yield* readSweep(ground, run)
    const { result = null, reason = null } = solveSweep(run.sweep)
    change(ground, run, { stage: 'returning', result, failure: reason })
    yield* endWithSteeringBack(ground, run, run.schedule.isStored ? run.schedule.endS : null)
  } catch (error) {
    if (error instanceof Aborted) yield* abandonRecalibration(ground, run, 'it was aborted')
    throw error
  }
}

export type RecalibrationOutcome = { ok: true; summary: string } | { ok: false; reason: string }

/** A whole sweep, whose result becomes the ground's calibration once steering is seen to be back. */
export function* recalibrateAndAdopt(ground: SweepGround): Task<RecalibrationOutcome> {
  const { value: run, error } = attempt(() => prepareRecalibration(ground))
  if (error) return { ok: false, reason: error.reason }
  yield* recalibrate(ground, run)
  const { result, sweep } = run
  const failures = [run.failure ?? [], run.isSteeringBack ? [] : STEERING_UNSEEN].flat()
  if (!result || !run.isSteeringBack) return { ok: false, reason: failures.join('; and ') }
  const calibration = correctedCalibration(sweep.calibration, result)
  ground.apply({
    kind: 'calibration',
    calibration: { ...ground.tables.calibration, [sweep.array]: calibration },
  })
  return { ok: true, summary: `${describeFindings(result)} ${describeSlope(result)}` }
}
