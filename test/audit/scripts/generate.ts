/**
 * A whole rehearsal from a seed, as a script. Its tables are named in `tables.ts`. Beside a procedure's steps it has:
 *
 *     START time link= rate= tracks=dss:from:to,…     with a track's times in seconds from the start
 *     RUN step; step, and ABORT RUN                   a procedure beside the script
 *     UPLOAD … HOLD, RELEASE, ABORT UPLOAD
 *     OUTSIDE count command                           as another system would send it
 *     BLOCKS table first last                         by hand; OUTSIDE or AT +N may go before
 *     REPEAT n line, WITHDRAW                         the second cancels the last command if it is still queued
 *     LIMIT name low high seconds, or OFF, or DICTIONARY
 *     DRILL seconds; at N fault; reach condition for N; keep condition for N
 *     REWIND seconds, RESTART, REPLAY                 the last compares a replay at the end
 */
import { diceOf, type Dice } from './dice'
import { backInTime, GENTLE, ROUGH, type Episode, type Stage } from './episodes'
import { limitChanges } from './limits'
import { wordsOf } from './words'

/** With their light times. All but the last have Earth behind the back array. */
const NEAR_DATES = [
  [4, ['2004-08-09T12:00Z', 6]],
  [4, ['2004-08-20T12:00Z', 19]],
  [1.5, ['2004-10-24T12:00Z', 95]],
  [0.15, ['2011-05-22T00:00Z', 533]],
] as const
const RATES_BPS = [
  [6, 0],
  [5, 2000],
  [2, 1000],
  [2, 400],
  [1, 100],
  [0.2, 30],
  [0.15, 10],
] as const

export function linesOf(episodes: Episode[]): string[] {
  const timed = episodes.flatMap((episode) => {
    let atS = 0
    return episode.flatMap((part) => (typeof part === 'string' ? [{ atS, line: part }] : ((atS += part), [])))
  })
  let nowS = 0
  return timed
    .sort((one, other) => one.atS - other.atS)
    .flatMap(({ atS, line }) => {
      const waitS = atS - nowS
      nowS = atS
      return waitS > 0 ? [`WAIT ${waitS}`, line] : [line]
    })
}

/** A shipped drill whose answer is a table, with a right answer or a wrong one. */
function shippedDrill({ pick, between }: Dice): string[] {
  const table = pick('sparse', 'sparse', 'back-0', 'CALIBRATION', 'CALIBRATION')
  return [
    `START DRILL ${pick('3-reset-loses-table', '4-upset', '4-upset')} seed=${between(1, 99)}`,
    `WAIT ${pick(120, 120, between(0, 120))}`,
    `UPLOAD ${table} table=BACK memory=${pick('BOTH', 'BOTH', 'RAM')}`,
  ]
}

export function stageOf(dice: Dice, link: string, delayS: number, rateBps: number, isGentle: boolean): Stage {
  const { pick, between } = dice
  const periodS = link === 'hardline' || rateBps === 0 ? 1 : Math.ceil(2000 / rateBps)
  const tripS = 2 * delayS + periodS + (link === 'real' ? 12 : 1)
  return {
    ...dice,
    ...wordsOf(dice, isGentle),
    lightS: delayS,
    periodS,
    gap: () => pick(0, 1, 5, 11, delayS, tripS, between(0, tripS), between(0, 40)) + between(0, 2),
    during: () => between(0, pick(1, 2, 4) * tripS + pick(0, 8)),
  }
}

export function generate(seed: number): string[] {
  const dice = diceOf(seed)
  const { pick, between, chance, weighted } = dice
  if (chance(0.015)) return shippedDrill(dice)

  const link = pick('real', 'real', 'real', 'instant', 'instant', 'hardline')
  const [date, delayS] =
    link === 'real' ? weighted<readonly [string, number]>(NEAR_DATES) : ['2004-10-24T12:00Z', 0]
  const rateBps = weighted<number>(RATES_BPS)
  const isGentle = chance(0.2)
  const stage = stageOf(dice, link, delayS, rateBps, isGentle)
  const kinds = isGentle ? GENTLE : [...GENTLE, ...ROUGH]
  const episodes = Array.from({ length: between(3, 7) }, () => [
    pick(0, stage.gap(), stage.during(), stage.gap() + stage.during()),
    ...weighted(kinds)(stage, isGentle),
  ])
  if (!isGentle && chance(0.15)) episodes.push([stage.gap(), ...backInTime(stage)])
  const start = `START ${date} link=${link}${rateBps ? ` rate=${rateBps}` : ''}`
  const end = chance(0.04) ? ['REPLAY'] : []
  if (chance(0.15)) episodes.push(limitChanges(stage))
  return [start, ...linesOf(episodes), ...end]
}
