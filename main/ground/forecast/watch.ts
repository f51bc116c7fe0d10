/** Holds housekeeping against the forecast while commands are stored. When it departs, they are judged again. */
import type { Value } from '@shared/dictionary/fields'
import { lastSendS } from '@shared/records/forecast'
import { formatClock } from '@shared/time/utc'
import type { Basis } from './basis'
import { reachOf } from './forecast'
import { inFlightAfter } from './itinerary'
import type { Outlook } from './outlook'
import { startOf, type Start } from './reported'
import { lastRunS, nameStep, spoiltOf, stepsOf } from './review'
import { isBorneOut, SETTINGS } from './values'
import { keyOf, troublesOf, verdictsOf } from './verdicts'
import { advance } from './walk'

/** A changed setting is looked into at once. This finds a change that failed to come. */
const CHECK_PERIOD_S = 30
/** A lasting fault departs every time, and judging again is costly. */
const DEPARTED_PERIOD_S = 600
/** Well above the station's noise. */
const SHORTFALL_STEP_DB = 1

interface Warning {
  key: string
  kinds: string[]
  text: string
  raisedS: number
}

export interface WatchState {
  /** The newest command that it has looked at, and when the last time tag among them is due. */
  lastId: number
  lastDueS: number
  /** As housekeeping was at the last check. Null while nothing is stored or on its way to be. */
  last: { outlook: Outlook; settings: (Value | null)[]; shortfallDb: number; nextS: number } | null
  warnings: Warning[]
}

export const idleWatch = (): WatchState => ({ lastId: 0, lastDueS: 0, last: null, warnings: [] })

export class StoredWatch {
  /** `isSignalLow` is whether the signal has stayed below its prediction, and not just dipped during a change. */
  constructor(
    private readonly state: WatchState,
    private readonly ground: Basis,
    private readonly isSignalLow: () => boolean,
  ) {}

  /** The stored commands that have been spoilt and are still to run. Null if there are none. */
  get spoilt(): { detail: string; isNew: boolean } | null {
    const { warnings } = this.state
    const [first] = warnings
    if (!first) return null
    const more = warnings.length > 1 ? ` ${warnings.length - 1} more stored after it fare worse too.` : ''
    return { detail: first.text + more, isNew: warnings.some(({ raisedS }) => raisedS === this.ground.timeS) }
  }

  endCycle(): void {
    const { state } = this
    const { telemetry, timeS } = this.ground
    this.noteNewTags()
    if (timeS > state.lastDueS + telemetry.delayS && !telemetry.read('CDH_TAGS')) {
      if (state.last) Object.assign(state, { last: null, warnings: [] })
    } else if (!state.last) this.check()
    else if (telemetry.reception('HOUSEKEEPING')?.receivedS === timeS) {
      const { settings, nextS, shortfallDb } = state.last
      const isChanged = SETTINGS.some((name, at) => telemetry.read(name) !== settings[at])
      if (isChanged || timeS >= nextS || this.shortfallDb() !== shortfallDb) this.check()
    }
  }

  private noteNewTags(): void {
    const { state } = this
    const { records } = this.ground.commanding
    for (
      let at = records.length - 1, record = records[at];
      record && record.id > state.lastId;
      record = records[--at]
    ) {
      const { name, args } = record.command
      if (name === 'CDH_TIME_TAG') state.lastDueS = Math.max(state.lastDueS, args.time)
    }
    state.lastId = records.at(-1)?.id ?? 0
  }

  private shortfallDb(): number {
    if (!this.isSignalLow()) return 0
    const lastDb = this.state.last?.shortfallDb ?? 0
    const nowDb = Math.max(0, -(this.ground.telemetry.read('GND_POWER_RESIDUAL') ?? -lastDb))
    return Math.abs(nowDb - lastDb) < SHORTFALL_STEP_DB ? lastDb : nowDb
  }

  private check(): void {
    const { ground, state } = this
    const reported = startOf(ground)
    if (!reported) return
    const shortfallDb = this.shortfallDb()
    const start = { ...reported, setting: { ...reported.setting, shortfallDb } }
    const expected = this.expected(start)
    const hasDeparted =
      expected !== null &&
      (expected.setting.shortfallDb !== shortfallDb || !isBorneOut(expected.outlook, ground.telemetry.read))
    if (expected && (hasDeparted || state.warnings.length > 0)) this.judgeAgain(start, expected)
    const isCostly = (hasDeparted || state.warnings.length > 0) && start.arrivals.length === 0
    const settings = SETTINGS.map((name) => ground.telemetry.read(name))
    const nextS = ground.timeS + (isCostly ? DEPARTED_PERIOD_S : CHECK_PERIOD_S)
    state.last = { outlook: start.outlook, settings, shortfallDb, nextS }
  }

  /** Where the last check's forecast stands by now, had each command fared as that foresaw. */
  private expected(start: Start): Start | null {
    const { last } = this.state
    if (!last) return null
    const { timeS, gnc, geometry } = start.outlook
    const setting = { ...start.setting, shortfallDb: last.shortfallDb }
    // A sky that stands still is in the body frame of its own moment, so an older attitude means nothing in it.
    const from = setting.sky.isFlown ? last.outlook : { ...last.outlook, gnc, geometry }
    const arrivals = inFlightAfter(this.ground, from.timeS, setting, false)
    return { ...start, setting, outlook: advance(from, timeS, setting, { arrivals }) }
  }

  private judgeAgain(start: Start, expected: Start): void {
    const { ground, state } = this
    const untilS = lastRunS(start.outlook, start.arrivals, ground.timeS)
    const verdicts = verdictsOf(stepsOf(start, [], untilS), start.setting, ({ isStored }) => isStored)
    const waiting = new Set([...start.outlook.stored, ...start.arrivals].map(keyOf))
    // A cure that is still on its way is not evidence.
    const stands = ({ key, kinds }: Warning): boolean => {
      const verdict = verdicts.get(key)
      const isTroubled = verdict !== undefined && kinds.some((kind) => troublesOf(verdict).has(kind))
      return waiting.has(key) && (isTroubled || start.arrivals.length > 0)
    }
    const kept = state.warnings.filter(stands)
    const added = spoiltOf(verdicts.values(), () => stepsOf(expected, [], untilS), expected).flatMap(
      ({ step, kinds, consequence }): Warning[] => {
        const key = keyOf(step.order)
        const cancelByS = lastSendS(reachOf(ground, step.before.timeS), step.before.timeS)
        const remedy =
          cancelByS >= ground.timeS
            ? `A cancel must leave by ${formatClock(cancelByS)}.`
            : 'It is too late to cancel it.'
        const text = `${nameStep(step)}. ${consequence} ${remedy}`
        return kept.some((old) => old.key === key) ? [] : [{ key, kinds, text, raisedS: ground.timeS }]
      },
    )
    state.warnings = [...added, ...kept]
  }
}
