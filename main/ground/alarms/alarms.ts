/** Raises, latches and shelves alarms. One stands until it has both cleared and been acknowledged. */
import type { AlarmContext } from '@shared/dictionary/alarm-checks'
import { ALARM_LEVELS, type AlarmLevel, type AlarmName } from '@shared/dictionary/alarms'
import type { AnyAlarmName } from '@shared/dictionary/limit-alarms'
import { breachOf, commonBand, isOutside, LIMITS, type Band } from '@shared/dictionary/limits'
import type { ParameterName, PeriodicPacket } from '@shared/dictionary/telemetry'
import { hasEnded, type AlarmRecord, type StandingAlarm } from '@shared/records/alarm'
import { describeLimits, describeSetting, type LimitChanges, type LimitSetting } from '@shared/records/limit'
import { keysOf } from '@shared/text/names'
import type { GroundClock, Logbook } from '../clock'
import type { Coverage } from '../coverage'
import type { Evidence } from '../evidence/evidence'
import type { EventLog } from '../telemetry/event-log'
import type { LatestTelemetry } from '../telemetry/latest'
import { Remembered } from '../telemetry/remembered'
import { applies, detailOf, doubtOf, isQuietBy } from './judge'
import { rulesFor, type Rule } from './rules'
import { followRam, type SoundCrcs, type TableSources } from './sound-ram'

export type AlarmsInput = { kind: 'alarm'; name: AnyAlarmName } & (
  | { action: 'acknowledge' }
  | { action: 'comment'; text: string }
  /** 0 takes it off the shelf. */
  | { action: 'shelve'; durationS: number }
)

export interface LimitInput {
  kind: 'limit'
  parameter: ParameterName
  /** Null goes back to the dictionary's. */
  setting: LimitSetting | null
  reason: string
}

interface Watch {
  /** Since when the condition has held, and when it could last have. */
  sinceS: number | null
  lastSeenS: number
  shelvedUntilS: number
  /** Anything worse comes off the shelf. */
  shelvedLevel?: AlarmLevel | undefined
  /** What all the limits allowed that have been replaced while it stood. Only a value within this clears it. */
  formerBand?: Band | undefined
  record: AlarmRecord | null
}

export interface AlarmsState {
  lastId: number
  watches: Partial<Record<AnyAlarmName, Watch>>
  soundCrcs: SoundCrcs
  limits: LimitChanges
}

export const quietAlarms = (): AlarmsState => ({ lastId: 0, watches: {}, soundCrcs: {}, limits: {} })

/** A raised alarm clears only after this long without its condition, so that noise cannot make it chatter. */
const CLEARING_S = 2

const isAbove = (level: AlarmLevel, other: AlarmLevel): boolean =>
  ALARM_LEVELS.indexOf(level) > ALARM_LEVELS.indexOf(other)

type Surroundings = GroundClock &
  Logbook &
  TableSources & {
    readonly telemetry: LatestTelemetry
    readonly coverage: Coverage
    readonly watch: Pick<AlarmContext, 'spoilt'>
    readonly evidence: Pick<Evidence, 'doubt'>
    readonly events: Pick<EventLog, 'report'>
  }

interface Watched {
  rule: Rule
  watch: Watch
}

export class Alarms {
  private rules: Watched[]
  /** The rules that must be judged each cycle, for as long as the values that keep the others quiet stand. */
  private readonly awake: Remembered<Watched[]>

  constructor(
    private readonly state: AlarmsState,
    private readonly ground: Surroundings,
  ) {
    this.rules = this.rulesInForce()
    this.awake = new Remembered(ground.telemetry)
  }

  get changedLimits(): Readonly<LimitChanges> {
    return this.state.limits
  }

  get standing(): StandingAlarm[] {
    const { timeS, telemetry, evidence } = this.ground
    return this.rules.flatMap(({ rule: { packet, definition, judge }, watch: { record, shelvedUntilS } }) => {
      if (!record) return []
      const now = this.context
      const stale = packet !== null && telemetry.isStale(packet)
      const isKnown = hasEnded(record) || (!stale && judge(now) !== null && applies(definition, now))
      const doubt = isKnown ? null : doubtOf(definition, now, evidence)
      return [{ ...record, stale, doubt, shelvedUntilS: shelvedUntilS > timeS ? shelvedUntilS : null }]
    })
  }

  isActive(name: AlarmName): boolean {
    const record = this.state.watches[name]?.record
    return record ? !hasEnded(record) : false
  }

  /** Whether the operator has changed its limit, and its last value is beyond the dictionary's. */
  isExcused(parameter: ParameterName): boolean {
    const limits = this.state.limits[parameter] && LIMITS[parameter]
    const value = limits && this.ground.telemetry.read(parameter)
    return limits !== undefined && typeof value === 'number' && breachOf(limits, value) !== null
  }

  changeLimit({ parameter, setting, reason }: LimitInput): void {
    const { timeS, events } = this.ground
    const before = this.rules
    if (setting) this.state.limits[parameter] = { ...structuredClone(setting), reason, changedS: timeS }
    else Reflect.deleteProperty(this.state.limits, parameter)
    this.rules = this.rulesInForce()
    this.awake.forget()
    const text = setting
      ? describeSetting(parameter, setting)
      : `as in the dictionary (${describeLimits(parameter, LIMITS[parameter])})`
    events.report(
      'LIMIT_CHANGED',
      setting ? 'caution' : 'standby',
      `Limits of ${parameter}: ${text}. ${reason}`,
    )

    for (const {
      rule: { name, definition, limits },
      watch,
    } of before) {
      if (!limits || definition.parameters[0] !== parameter) continue
      const { record } = watch
      if (!record || hasEnded(record)) watch.sinceS = null
      else if (this.rules.some(({ rule }) => rule.name === name && rule.limits))
        watch.formerBand = commonBand(watch.formerBand, limits.warning, limits.critical)
      else this.end(watch, { ...record, withdrawnS: timeS })
    }
  }

  apply(input: AlarmsInput): void {
    const watch = this.state.watches[input.name]
    if (!watch) return
    if (input.action === 'shelve') {
      watch.shelvedUntilS = this.ground.timeS + input.durationS
      watch.shelvedLevel = watch.record?.level
    } else if (input.action === 'comment') {
      const comments = [...(watch.record?.comments ?? []), { timeS: this.ground.timeS, text: input.text }]
      if (watch.record) this.change(watch, { ...watch.record, comments })
    } else if (watch.record?.acknowledgedS === null)
      this.change(watch, { ...watch.record, acknowledgedS: this.ground.timeS })
  }

  endCycle(): void {
    const { telemetry, timeS, evidence } = this.ground
    const hasCome = (packet: PeriodicPacket): boolean => telemetry.reception(packet)?.receivedS === timeS
    const now = this.context
    if (hasCome('HOUSEKEEPING')) followRam(this.state.soundCrcs, now, this.ground)
    const awake = this.awake.recall() ?? this.awake.keep(this.rules.filter((one) => !this.isAtRest(one, now)))
    for (const { rule, watch } of awake) {
      if (rule.packet !== null && !hasCome(rule.packet)) continue
      const level = rule.judge(now)
      if (level !== null && applies(rule.definition, now)) this.see(rule, watch, level, now)
      else if (!watch.record || hasEnded(watch.record)) watch.sinceS = null
      else if (level !== null || doubtOf(rule.definition, now, evidence)) watch.lastSeenS = timeS
      else this.miss(rule, watch, watch.record, now)
    }
  }

  /** Nothing stands or is pending, and only a new value can show a cause. Limits are left out: most are on noisy values. */
  private isAtRest({ rule, watch: { record, sinceS } }: Watched, now: AlarmContext): boolean {
    if (rule.limits || sinceS !== null || (record && !hasEnded(record))) return false
    return isQuietBy(rule.judge, this.awake, now)
  }

  private rulesInForce(): Watched[] {
    const { limits, watches } = this.state
    const quiet = (): Watch => ({ sinceS: null, lastSeenS: 0, shelvedUntilS: 0, record: null })
    return rulesFor(limits, keysOf(watches)).map((rule) => ({
      rule,
      watch: (watches[rule.name] ??= quiet()),
    }))
  }

  private get context(): AlarmContext {
    const { telemetry, link, coverage } = this.ground
    const { read, readPrevious: before } = telemetry
    const overdueS = telemetry.overdueS(coverage.listenedS)
    return {
      read,
      before,
      link,
      overdueS,
      isSilenceExpected: coverage.isSilenceExpected,
      soundCrcs: this.state.soundCrcs,
      spoilt: this.ground.watch.spoilt,
      changedLimits: this.state.limits,
    }
  }

  private see({ name, definition }: Rule, watch: Watch, level: AlarmLevel, now: AlarmContext): void {
    const { timeS } = this.ground
    watch.sinceS ??= timeS
    watch.lastSeenS = timeS
    if (timeS - watch.sinceS < definition.persistenceS) return
    const { record } = watch
    const isHigher = !record || isAbove(level, record.level)
    const hasSpread = record?.clearedS === null && definition.worsens?.(now) === true
    const isBack = record !== null && (hasEnded(record) || hasSpread)
    if (!isHigher && !isBack) return
    if (hasSpread || isAbove(level, watch.shelvedLevel ?? definition.level)) watch.shelvedUntilS = 0
    this.change(watch, {
      id: record?.id ?? ++this.state.lastId,
      name,
      level: isHigher ? level : record.level,
      detail: definition.detail?.(now) ?? detailOf(definition, now.read),
      raisedS: record?.raisedS ?? timeS,
      clearedS: null,
      acknowledgedS: null,
      count: (record?.count ?? 1) + (isBack ? 1 : 0),
      ...(record?.comments && { comments: record.comments }),
    })
  }

  private miss({ definition, limits }: Rule, watch: Watch, record: AlarmRecord, now: AlarmContext): void {
    const { timeS } = this.ground
    if (timeS - watch.lastSeenS <= (definition.holdS ?? CLEARING_S)) return
    const [parameter] = definition.parameters
    const { formerBand } = watch
    const isExcused = (value: unknown): boolean =>
      typeof value === 'number' &&
      !!formerBand &&
      !!limits &&
      isOutside(formerBand, value) &&
      !breachOf(limits, value)
    const isWithdrawn = isExcused(now.read(parameter)) || isExcused(now.before(parameter))
    this.end(watch, isWithdrawn ? { ...record, withdrawnS: timeS } : { ...record, clearedS: timeS })
  }

  private end(watch: Watch, record: AlarmRecord): void {
    this.change(watch, record)
    watch.sinceS = null
    delete watch.formerBand
  }

  private change(watch: Watch, record: AlarmRecord): void {
    watch.record = hasEnded(record) && record.acknowledgedS !== null ? null : record
    this.ground.journal.record('alarm', this.ground.timeS, {
      id: record.id,
      timeS: record.raisedS,
      value: record,
    })
  }
}
