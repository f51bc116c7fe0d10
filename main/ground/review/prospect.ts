/** What the station would receive, second by second, if some commands were sent. All of it is read off the forecast. */
import type { Field, Value } from '@shared/dictionary/fields'
import { PACKET_OF, PARAMETERS, type ParameterName, type ParameterReader } from '@shared/dictionary/telemetry'
import { atOnce, type Sliced } from '@shared/input/sliced'
import { housekeepingPeriodS } from '@shared/physics/link'
import { isForecastable, type Outage, type Timeline } from '@shared/records/forecast'
import type { Basis } from '../forecast/basis'
import { foreseeing, type Forecast, type PlanRow, type Way } from '../forecast/forecast'

/** Each answer that a step waits for costs a forecast of all before it. This many commands in all is some seconds. */
const MOST_FOLDED_ROWS = 200_000
const LOOK_AHEAD_S = 120
/** A long wait is tried at every second at first, and later at this step. */
const CLOSE_SEARCH_S = 1800
const SEARCH_STEP_S = 20

/** Ends the review of one way through the procedure. Its message says why no more can be foreseen. */
export class OutOfSight extends Error {}

type Sight = { forecast: Forecast } & Pick<Timeline, 'samples' | 'outages'>

/** A step compares what the packet carries, which has only so many digits. */
function asReceived(name: ParameterName, value: Value | null): Value | null {
  const field: Field = PARAMETERS[name]
  return typeof value === 'number' && field.kind === 'number' ? Number(value.toFixed(field.decimals)) : value
}

export class Prospect {
  readonly rows: PlanRow[] = []
  private sight: Sight | null = null
  private askedUntilS = -Infinity

  /** `work` is shared by all the ways through one procedure. */
  constructor(
    private readonly ground: Basis,
    private readonly work: { foldedRows: number },
  ) {}

  get coverage(): Basis['coverage'] {
    return this.ground.coverage
  }

  /** Gives its place in the plan. */
  add(row: PlanRow): number {
    this.askedUntilS = -Infinity
    return this.rows.push(row) - 1
  }

  *commandsOf(row: number): Sliced<Way[]> {
    const sendS = Math.max(this.ground.timeS, this.rows[row]?.sendS ?? 0)
    const { forecast } = yield* this.looking(sendS + 2 * this.ground.telemetry.delayS)
    return forecast.ways.filter((command) => command.row === row)
  }

  lightTimeS(receivedS: number): number {
    const { samples } = this.through(receivedS)
    let [low, high] = [0, samples.length - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((samples[middle]?.receivedS ?? Infinity) < receivedS) low = middle + 1
      else high = middle
    }
    const sample = samples[low]
    return sample ? sample.receivedS - sample.onBoardS : 0
  }

  /** The outage that the station is in then. Its end is looked for `aheadS` further. */
  outageAt(receivedS: number, aheadS = 0): Outage | undefined {
    return this.through(receivedS + aheadS).outages.find(
      ({ lost, back }) =>
        (lost?.receivedS ?? -Infinity) <= receivedS && receivedS < (back?.receivedS ?? Infinity),
    )
  }

  /** Whether housekeeping comes then: it needs lock, and a processor that is not booting. */
  hasHousekeeping(receivedS: number): boolean {
    const { bootS, timeS } = this.through(receivedS).forecast.outlookAt(
      receivedS - this.lightTimeS(receivedS),
    )
    return bootS <= timeS && !this.outageAt(receivedS)
  }

  /** Without housekeeping, only the station's own values are known. */
  readerAt(receivedS: number): ParameterReader {
    const { forecast } = this.through(receivedS)
    const onBoardS = receivedS - this.lightTimeS(receivedS)
    if (onBoardS > forecast.untilS) throw new OutOfSight('The forecast does not reach this far.')
    const [values, isHeard] = [forecast.valuesAt(onBoardS), this.hasHousekeeping(receivedS)]
    return ((name: ParameterName) =>
      isForecastable(name) && (isHeard || PACKET_OF[name] === 'STATION')
        ? asReceived(name, values[name])
        : null) as ParameterReader
  }

  housekeepingPeriodS(receivedS: number): number {
    const rateBps = this.readerAt(receivedS)('DSN_BIT_RATE')
    return rateBps ? housekeepingPeriodS(this.ground.link, rateBps) : 1
  }

  /** The first second of that span in which it is true, or null. */
  first(fromS: number, toS: number, isTrue: (read: ParameterReader) => boolean): number | null {
    const isTrueAt = (timeS: number): boolean => isTrue(this.readerAt(timeS))
    const closeS = Math.min(toS, fromS + CLOSE_SEARCH_S)
    if (isTrueAt(fromS)) return fromS
    this.through(closeS)
    for (let timeS = fromS + 1; timeS <= closeS; timeS++) if (isTrueAt(timeS)) return timeS
    // A brief change, such as a retune, has a sample on each side of it.
    const changes = this.through(toS).samples.map(({ receivedS }) => Math.ceil(receivedS))
    for (let lastS = closeS, at = 0; lastS < toS;) {
      while ((changes[at] ?? Infinity) <= lastS) at++
      const nextS = Math.min(toS, lastS + SEARCH_STEP_S, changes[at] ?? Infinity)
      if (isTrueAt(nextS)) for (let timeS = lastS + 1; ; timeS++) if (isTrueAt(timeS)) return timeS
      lastS = nextS
    }
    return null
  }

  /** Whatever reads that far does this itself, but all at once. */
  *looking(receivedS: number): Sliced<Sight> {
    if (this.sight && receivedS <= this.askedUntilS) return this.sight
    this.work.foldedRows += this.rows.length
    if (this.work.foldedRows > MOST_FOLDED_ROWS)
      throw new OutOfSight('Too many commands wait for their answers for all to be followed.')
    this.askedUntilS = Math.ceil(receivedS) + LOOK_AHEAD_S
    const forecast = yield* foreseeing(this.ground, { plan: [...this.rows], untilS: this.askedUntilS })
    if (!forecast) throw new OutOfSight('There is no telemetry to forecast from.')
    return (this.sight = { forecast, ...forecast.spans })
  }

  private through(receivedS: number): Sight {
    return atOnce(this.looking(receivedS))
  }
}
