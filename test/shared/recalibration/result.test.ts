import { expect, test } from 'vitest'
import { gaussian, seededRandom, uniform } from '@main/spacecraft/random'
import { correctedCalibration, solveSweep } from '@shared/recalibration/result'
import { sweepWords } from '@shared/recalibration/sweep'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { drawDriftsDeg, lossDb, worstLossDb } from './truth'

/** docs/recalibration.md gives the figures of a longer run. */
const SEEDS = Number(process.env.RECALIBRATION_SEEDS ?? 100)

function sweepOf(driftsDeg: number[], index: number, noiseDb: () => number) {
  const plan = {
    array: 'BACK' as const,
    sticks: [1, 2, 3, 4, 5, 6, 7, 8],
    baseWord: LAUNCH_TABLES.BACK[index] ?? 0,
    earth: { offBoresightDeg: index - 60, elevationDeg: 0 },
    calibration: LAUNCH_CALIBRATION.BACK,
  }
  const readingsDbm = sweepWords(plan).map(
    (word) => -122 - lossDb('BACK', word, driftsDeg, index - 60) + noiseDb(),
  )
  return { ...plan, readingsDbm }
}

test('without noise each drift is found exactly', () => {
  const driftsDeg = [0, 40, 0, -175, 0, 0, -20, 0]
  const { result } = solveSweep(sweepOf(driftsDeg, 80, () => 0))
  result?.sticks.forEach(({ errorDeg, amplitudeDb }, at) => {
    expect(errorDeg).toBeCloseTo(driftsDeg[at] ?? NaN, 4)
    expect(amplitudeDb).toBeCloseTo(0, 4)
  })
  expect(result?.sticks).toHaveLength(8)
})

test('a stick stronger than the rest together takes the other root', () => {
  // Seven sticks that nearly cancel, and the eighth in line with what they leave.
  const driftsDeg = [0, 0, 0, 0, 180, 180, 150, 30]
  const { result } = solveSweep(sweepOf(driftsDeg.with(3, 110), 45, () => 0))
  if (!result) throw new Error('no result')
  const calibration = correctedCalibration(LAUNCH_CALIBRATION.BACK, result)
  expect(worstLossDb('BACK', calibration, driftsDeg.with(3, 110))).toBeLessThan(0.17)
})

test('the rebuilt table is within 0.3 dB of eight sticks in phase, at every scan angle', () => {
  const lossesDb = Array.from({ length: SEEDS }, (_, seed) => {
    const random = seededRandom(seed, 0)
    const driftsDeg = drawDriftsDeg(() => uniform(random))
    const index = Math.floor(121 * uniform(random))
    const { result } = solveSweep(sweepOf(driftsDeg, index, () => 0.05 * gaussian(random)))
    return result
      ? worstLossDb('BACK', correctedCalibration(LAUNCH_CALIBRATION.BACK, result), driftsDeg)
      : Infinity
  }).sort((a, b) => a - b)
  if (process.env.RECALIBRATION_SEEDS) console.log({ median: lossesDb[SEEDS >> 1], worst: lossesDb.at(-1) })
  expect(lossesDb.at(-1)).toBeLessThan(0.3)
})

test.each([
  ['no signal', null, /no signal/],
  ['a level that never moves', -122, /did not follow/],
])('%s gives a reason and no result', (_, readingDbm, reason) => {
  const sweep = { ...sweepOf([], 45, () => 0), readingsDbm: Array(128).fill(readingDbm) }
  expect(solveSweep(sweep)).toEqual({ reason: expect.stringMatching(reason) })
})
