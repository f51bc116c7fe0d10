/** The one verdict on steps that have not run, behind the Plan screen's Review and `boresight check`. */
import { asPart, type Sliced } from '@shared/input/sliced'
import { topLine, type PlacedStep } from '@shared/procedure/program'
import type { ForecastCommand, Timeline } from '@shared/records/forecast'
import type { Finding, StepTimes } from '@shared/records/review'
import type { Basis } from '../forecast/basis'
import { foreseeing } from '../forecast/forecast'
import { Prospect } from './prospect'
import { objectionsTo } from './sendings'
import { findingAt, Trail, type Visit } from './trail'
import { walk } from './walk'

/** Ways through the IFs that cannot be foreseen. */
const MOST_WAYS = 16
/** So that what the last step sets going, such as a turn, is seen to its end. */
const AFTERMATH_S = 3600

export interface Review {
  /** In the order in which the steps come. */
  findings: Finding[]
  /** Of the first way through. Null without telemetry to start from. */
  timeline: Timeline | null
  /** By line, on that way. */
  times: Map<number, StepTimes>
}

function timesOf({ startS, endS }: Visit, commands: readonly ForecastCommand[]): StepTimes {
  const [first, last] = [commands[0], commands.at(-1)]
  // An upload takes effect at its commit.
  const acting = commands.find(({ command }) => command.name === 'TBL_COMMIT') ?? last
  return { startS: first?.sentS ?? startS, runS: acting?.runS ?? null, endS: last?.heardS ?? endS }
}

function* judging(
  { prospect, visits, findings, nowS }: Trail,
  ground: Basis,
  wantedS: number,
): Sliced<Review> {
  const { rows: plan } = prospect
  const tagsS = plan.map((row) =>
    'command' in row && row.command.name === 'CDH_TIME_TAG' ? row.command.args.time : 0,
  )
  const lastS = Math.max(nowS + Math.ceil(ground.telemetry.delayS), ...tagsS)
  const untilS = Math.max(lastS + AFTERMATH_S, wantedS)
  const forecast = yield* asPart(0, 0.5, foreseeing(ground, { plan, untilS }))
  const timeline = forecast && (yield* asPart(0.5, 1, forecast.judging()))
  const byRow = plan.map((): ForecastCommand[] => [])
  for (const command of timeline?.commands ?? []) if (command.row !== null) byRow[command.row]?.push(command)
  const review: Review = { findings: [...findings], timeline, times: new Map() }
  for (const visit of visits) {
    const commands = byRow[visit.row ?? -1] ?? []
    review.times.set(topLine(visit.placed), timesOf(visit, commands))
    if (visit.row === null) continue
    review.findings.push(...objectionsTo(visit, commands))
    if (timeline && commands.length > 0 && commands.every(({ runS }) => runS <= timeline.untilS)) continue
    const text = timeline
      ? 'It runs beyond the end of the forecast.'
      : 'There is no telemetry to judge it by.'
    review.findings.push(
      findingAt(visit, {
        kind: 'unforeseen',
        name: 'UNFORESEEN',
        text,
        timeS: visit.startS,
        timeBase: 'earth',
      }),
    )
  }
  return review
}

/** A loop says once what it cannot foresee, and two ways say once what they share. */
const keyOf = ({ kind, line, step, timeS, name, text }: Finding): string =>
  kind === 'unforeseen' ? `${line} ${text}` : `${line} ${step} ${timeS} ${name} ${text}`

/** As if the steps began now. The timeline reaches at least to `untilS`. The ground must stand still meanwhile. */
export function* reviewing(ground: Basis, steps: readonly PlacedStep[], untilS = 0): Sliced<Review> {
  const work = { foldedRows: 0 }
  const ways: boolean[][] = [[]]
  const reviews: Review[] = []
  for (const choices of ways) {
    const trail = new Trail(new Prospect(ground, work), ground.timeS)
    const openCount = yield* asPart(0, 0.7, walk(trail, steps, choices, ground))
    for (let at = choices.length; at < openCount; at++) {
      if (ways.length < MOST_WAYS)
        ways.push([...choices, ...Array<boolean>(at - choices.length).fill(true), false])
      else trail.unforeseen(`Only ${MOST_WAYS} ways through the IFs that cannot be foreseen were tried.`)
    }
    reviews.push(yield* asPart(0.7, 1, judging(trail, ground, untilS)))
  }
  const found = new Map<string, Finding>()
  for (const finding of reviews.flatMap(({ findings }) => findings))
    if (!found.has(keyOf(finding))) found.set(keyOf(finding), finding)
  const findings = [...found.values()].sort((a, b) => a.line - b.line || a.timeS - b.timeS)
  return { ...(reviews[0] as Review), findings }
}
