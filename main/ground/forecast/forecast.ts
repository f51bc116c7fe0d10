/** The one forecast: the last telemetry, and all that is on its way, stored and planned, as a timeline. */
import type { Field } from '@shared/dictionary/fields'
import { PARAMETERS } from '@shared/dictionary/telemetry'
import { atOnce, type Sliced } from '@shared/input/sliced'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import type { ForecastParameter, ForecastSeries, ForecastValues, Timeline } from '@shared/records/forecast'
import { formatDuration, formatUtc } from '@shared/time/utc'
import type { Basis } from './basis'
import type { Step } from './cycle'
import { cancelDoubts, doubtsOf, staleDoubts } from './doubts'
import { waysOf, type Way } from './fates'
import type { Outlook } from './outlook'
import { expand, tablesOf, type Planned, type PlanRow } from './plan-rows'
import { momentOf } from './reception'
import { startOf, type Start } from './reported'
import { lastRunS, reviewing } from './review'
import { spansOf } from './spans'
import { valuesOf } from './values'
import { keyOf, type Grouping } from './verdicts'
import { advance, COARSE_TURN_STEP_S, walk, type Course } from './walk'

export type { PlanRow, Way }

export interface Question {
  plan?: readonly PlanRow[]
  /** In spacecraft time. By default, an hour after the last command runs. */
  untilS?: number
}

const AFTER_LAST_S = 3600
/** Commands that are sent at once are judged together if they arrive within this, too soon for lock to matter. */
const TOGETHER_S = 2

/** When a command sent now would run: nothing before this can be changed. */
export const horizonOf = ({ commanding }: Basis): number => commanding.arrivalS({ name: 'NOOP', args: {} })

/** What `lastSendS` needs, for any time on board up to `untilS`. */
export function reachOf(ground: Basis, untilS: number): Pick<Timeline, 'nowS' | 'horizonS' | 'uplink'> {
  const { timeS: nowS, coverage, link } = ground
  const { schedule } = coverage
  const reach = { nowS, horizonS: horizonOf(ground) }
  if (!schedule) return reach
  const first = coverage.windowFrom(nowS)
  const windows = []
  for (let window = first; window && window.fromS < untilS; window = coverage.windowFrom(window.toS))
    windows.push(window)
  const delayS = link === 'real' ? Math.max(schedule.sky.delayS(nowS), schedule.sky.delayS(untilS)) : 0
  return { ...reach, uplink: { windows, leadS: Math.ceil(delayS) + 1, isOver: first === null } }
}

function plotted(name: ForecastParameter, value: string | number | null): number | null {
  const field: Field = PARAMETERS[name]
  return typeof value !== 'string' ? value : field.kind === 'enum' ? field.labels.indexOf(value) : null
}

/** It is folded by `foreseeing`, and judges only when the timeline is asked for. */
export class Forecast {
  readonly untilS: number
  private readonly plan: Planned[]
  private readonly outlooks: Outlook[]
  private readonly course: Course
  private readonly lastS: number
  private readonly hasUploads: boolean
  private isWhole = false
  private readonly steps: Step[] = []
  private readonly notes: string[] = []
  private readonly nowS: number
  private cursor: Outlook
  private judged: Timeline | undefined

  constructor(
    private readonly ground: Basis,
    private readonly start: Start,
    { plan = [], untilS }: Question,
  ) {
    const { outlook, setting } = start
    this.nowS = ground.timeS
    this.plan = expand(plan, ground, setting)
    const arrivals = [...start.arrivals, ...this.plan]
    this.lastS = lastRunS(outlook, arrivals, this.nowS)
    const wantedS = untilS ?? Math.max(this.lastS, horizonOf(ground)) + AFTER_LAST_S
    this.untilS = Math.max(outlook.timeS, Math.min(wantedS, this.nowS + LONGEST_FORECAST_S, setting.sky.endS))
    this.course = { arrivals, log: this.steps }
    this.outlooks = [(this.cursor = outlook)]
    this.hasUploads = tablesOf(plan).length > 0
  }

  *folding(): Sliced<this> {
    const { outlook, setting } = this.start
    const onCoarse = (timeS: number): number =>
      this.notes.push(
        `From ${formatUtc(timeS)} the turn is sampled only every ${formatDuration(COARSE_TURN_STEP_S)}.`,
      )
    for (const next of walk(outlook, this.untilS, setting, { ...this.course, onCoarse })) {
      this.outlooks.push(next)
      yield (next.timeS - outlook.timeS) / (this.untilS - outlook.timeS)
    }
    if (this.hasUploads)
      this.notes.push("An upload's steps are timed for the link as it is now, with nothing lost.")
    return this
  }

  /** The commands as the timeline has them, without the cost of their hazards. */
  get ways(): Way[] {
    return [...waysOf(this.start, this.plan, this.allSteps()).values()]
  }

  get spans(): ReturnType<typeof spansOf> {
    return spansOf(this.outlooks, this.start.setting)
  }

  get doubts(): string[] {
    const { ground, start } = this
    const heard = this.outlookAt(this.nowS - Math.round(ground.telemetry.delayS))
    return [
      ...staleDoubts(ground, heard),
      ...doubtsOf(ground, start, this.outlooks),
      ...cancelDoubts(this.steps, start),
      ...this.notes,
    ]
  }

  get timeline(): Timeline {
    return (this.judged ??= atOnce(this.judging()))
  }

  /** For any second on board. One outside the forecast gives its nearer end. */
  outlookAt(onBoardS: number): Outlook {
    const { outlooks, cursor } = this
    const timeS = Math.min(onBoardS, this.untilS)
    let [low, high] = [0, outlooks.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((outlooks[middle] as Outlook).timeS <= timeS) low = middle
      else high = middle
    }
    const last = outlooks[low] as Outlook
    const from = cursor.timeS > last.timeS && cursor.timeS <= timeS ? cursor : last
    return (this.cursor = advance(from, timeS, this.start.setting))
  }

  valuesAt(onBoardS: number): ForecastValues {
    return valuesOf(this.outlookAt(onBoardS))
  }

  series(names: readonly ForecastParameter[]): ForecastSeries {
    const rows = this.outlooks.map(valuesOf)
    return {
      onBoardS: this.outlooks.map(({ timeS }) => timeS),
      receivedS: this.outlooks.map((outlook) => momentOf(outlook, this.start.setting).receivedS),
      values: Object.fromEntries(names.map((name) => [name, rows.map((row) => plotted(name, row[name]))])),
      doubts: this.doubts,
    }
  }

  *judging(): Sliced<Timeline> {
    const { ground, start, plan, nowS, untilS } = this
    const steps = this.allSteps()
    const arrivals = new Map([...start.arrivals, ...plan].map((arrival) => [keyOf(arrival), arrival]))
    const sentAs = ({ order }: Step): string => {
      const arrival = arrivals.get(keyOf(order))
      return `${arrival?.source} ${arrival?.wantedS}`
    }
    const isSentWith: Grouping = (first, step) =>
      sentAs(first) === sentAs(step) && step.before.timeS - first.before.timeS <= TOGETHER_S
    const { verdicts, hazards } = yield* reviewing(start, plan, steps, { nowS, isSentWith, judgesAll: true })
    const planned = new Map(plan.map((one) => [keyOf(one), hazards[one.planned]]))
    return {
      ...reachOf(ground, untilS),
      basisS: start.outlook.timeS,
      untilS,
      ...this.spans,
      commands: Array.from(waysOf(start, plan, steps), ([key, way]) => ({
        ...way,
        hazards: planned.get(key) ?? verdicts.get(key)?.hazards ?? [],
      })),
      doubts: this.doubts,
    }
  }

  /** Commands that run after `untilS` are folded in only when they are asked about. */
  private allSteps(): Step[] {
    const { outlook, setting } = this.start
    if (!this.isWhole) advance(this.outlooks.at(-1) ?? outlook, this.lastS, setting, this.course)
    this.isWhole = true
    return this.steps
  }
}

/** Null until there is housekeeping to start from. It is to be read before the ground moves on. */
export function* foreseeing(ground: Basis, question: Question = {}): Sliced<Forecast | null> {
  const start = startOf(ground, tablesOf(question.plan ?? []))
  return start && (yield* new Forecast(ground, start, question).folding())
}

export const foresee = (ground: Basis, question?: Question): Forecast | null =>
  atOnce(foreseeing(ground, question))
