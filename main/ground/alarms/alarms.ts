/** Raises, latches and shelves alarms. One stands until it has both cleared and been acknowledged. */
import type { AlarmContext } from '@shared/dictionary/alarm-checks'
import {
  ALARM_LEVELS,
  ALARM_NAMES,
  ALARMS,
  type AlarmDefinition,
  type AlarmLevel,
  type AlarmName,
} from '@shared/dictionary/alarms'
import { PACKET_OF, type PeriodicPacket } from '@shared/dictionary/telemetry'
import type { AlarmRecord, StandingAlarm } from '@shared/records/alarm'
import type { GroundClock, Logbook } from '../clock'
import type { Coverage } from '../coverage'
import type { Evidence } from '../evidence/evidence'
import type { LatestTelemetry } from '../telemetry/latest'
import { applies, detailOf, doubtOf, judgeOf } from './judge'
import { followRam, type SoundCrcs, type TableSources } from './sound-ram'

export type AlarmsInput = { kind: 'alarm'; name: AlarmName } & (
  | { action: 'acknowledge' }
  /** 0 takes it off the shelf. */
  | { action: 'shelve'; durationS: number }
)

interface Watch {
  /** Since when the condition has held, and when it could last have. */
  sinceS: number | null
  lastSeenS: number
  shelvedUntilS: number
  /** Anything worse comes off the shelf. */
  shelvedLevel?: AlarmLevel | undefined
  record: AlarmRecord | null
}

export interface AlarmsState {
  lastId: number
  watches: Partial<Record<AlarmName, Watch>>
  soundCrcs: SoundCrcs
}

export const quietAlarms = (): AlarmsState => ({ lastId: 0, watches: {}, soundCrcs: {} })

/** A raised alarm clears only after this long without its condition, so that noise cannot make it chatter. */
const CLEARING_S = 2

const RULES = ALARM_NAMES.map((name) => {
  const definition: AlarmDefinition = ALARMS[name]
  const packet = definition.onSilence ? null : PACKET_OF[definition.parameters[0]]
  return { name, definition, packet, judge: judgeOf(definition) }
})
type Rule = (typeof RULES)[number]

const isAbove = (level: AlarmLevel, other: AlarmLevel): boolean =>
  ALARM_LEVELS.indexOf(level) > ALARM_LEVELS.indexOf(other)

type Surroundings = GroundClock &
  Logbook &
  TableSources & {
    readonly telemetry: LatestTelemetry
    readonly coverage: Coverage
    readonly watch: Pick<AlarmContext, 'spoilt'>
    readonly evidence: Pick<Evidence, 'doubt'>
  }

export class Alarms {
  private readonly rules: { rule: Rule; watch: Watch }[]

  constructor(
    private readonly state: AlarmsState,
    private readonly ground: Surroundings,
  ) {
    const quiet = (): Watch => ({ sinceS: null, lastSeenS: 0, shelvedUntilS: 0, record: null })
    this.rules = RULES.map((rule) => ({ rule, watch: (state.watches[rule.name] ??= quiet()) }))
  }

  get standing(): StandingAlarm[] {
    const { timeS, telemetry, evidence } = this.ground
    return this.rules.flatMap(({ rule: { packet, definition, judge }, watch: { record, shelvedUntilS } }) => {
      if (!record) return []
      const now = this.context
      const stale = packet !== null && telemetry.isStale(packet)
      const isKnown = record.clearedS !== null || (!stale && judge(now) !== null && applies(definition, now))
      const doubt = isKnown ? null : doubtOf(definition, now, evidence)
      return [{ ...record, stale, doubt, shelvedUntilS: shelvedUntilS > timeS ? shelvedUntilS : null }]
    })
  }

  isActive(name: AlarmName): boolean {
    return this.state.watches[name]?.record?.clearedS === null
  }

  apply(input: AlarmsInput): void {
    const watch = this.state.watches[input.name]
    if (!watch) return
    if (input.action === 'shelve') {
      watch.shelvedUntilS = this.ground.timeS + input.durationS
      watch.shelvedLevel = watch.record?.level
    } else if (watch.record?.acknowledgedS === null)
      this.change(watch, { ...watch.record, acknowledgedS: this.ground.timeS })
  }

  endCycle(): void {
    const { telemetry, timeS, evidence } = this.ground
    const hasCome = (packet: PeriodicPacket): boolean => telemetry.reception(packet)?.receivedS === timeS
    const now = this.context
    if (hasCome('HOUSEKEEPING')) followRam(this.state.soundCrcs, now, this.ground)
    for (const { rule, watch } of this.rules) {
      if (rule.packet !== null && !hasCome(rule.packet)) continue
      const level = rule.judge(now)
      if (level !== null && applies(rule.definition, now)) this.see(rule, watch, level, now)
      else if (watch.record?.clearedS !== null) watch.sinceS = null
      else if (level !== null || doubtOf(rule.definition, now, evidence)) watch.lastSeenS = timeS
      else this.miss(rule, watch, watch.record)
    }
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
    const isBack = record !== null && (record.clearedS !== null || hasSpread)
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
    })
  }

  private miss({ definition: { holdS = CLEARING_S } }: Rule, watch: Watch, record: AlarmRecord): void {
    const { timeS } = this.ground
    if (timeS - watch.lastSeenS <= holdS) return
    this.change(watch, { ...record, clearedS: timeS })
    watch.sinceS = null
  }

  private change(watch: Watch, record: AlarmRecord): void {
    watch.record = record.clearedS !== null && record.acknowledgedS !== null ? null : record
    this.ground.journal.record('alarm', this.ground.timeS, {
      id: record.id,
      timeS: record.raisedS,
      value: record,
    })
  }
}
