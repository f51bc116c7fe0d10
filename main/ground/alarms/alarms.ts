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
import type { LatestTelemetry } from '../telemetry/latest'
import { detailOf, judgeOf } from './judge'

export type AlarmsInput = { kind: 'alarm'; name: AlarmName } & (
  | { action: 'acknowledge' }
  /** 0 takes it off the shelf. */
  | { action: 'shelve'; durationS: number }
)

interface Watch {
  /** Since when the condition has held, and when it was last seen to. */
  sinceS: number | null
  lastSeenS: number
  shelvedUntilS: number
  record: AlarmRecord | null
}

export interface AlarmsState {
  lastId: number
  watches: Partial<Record<AlarmName, Watch>>
}

export const quietAlarms = (): AlarmsState => ({ lastId: 0, watches: {} })

/** A raised alarm clears only after this long without its condition, so that noise cannot make it chatter. */
const CLEARING_S = 2

const RULES = ALARM_NAMES.map((name) => {
  const definition: AlarmDefinition = ALARMS[name]
  const packet = definition.onSilence ? null : PACKET_OF[definition.parameters[0]]
  return { name, definition, packet, judge: judgeOf(definition) }
})
type Rule = (typeof RULES)[number]

export class Alarms {
  private readonly rules: { rule: Rule; watch: Watch }[]

  constructor(
    private readonly state: AlarmsState,
    private readonly ground: GroundClock & Logbook & { readonly telemetry: LatestTelemetry },
  ) {
    const quiet = (): Watch => ({ sinceS: null, lastSeenS: 0, shelvedUntilS: 0, record: null })
    this.rules = RULES.map((rule) => ({ rule, watch: (state.watches[rule.name] ??= quiet()) }))
  }

  get standing(): StandingAlarm[] {
    const { timeS, telemetry } = this.ground
    return this.rules.flatMap(({ rule: { packet }, watch: { record, shelvedUntilS } }) => {
      if (!record) return []
      const stale = packet !== null && telemetry.isStale(packet)
      return [{ ...record, stale, shelvedUntilS: shelvedUntilS > timeS ? shelvedUntilS : null }]
    })
  }

  apply(input: AlarmsInput): void {
    const watch = this.state.watches[input.name]
    if (!watch) return
    if (input.action === 'shelve') watch.shelvedUntilS = this.ground.timeS + input.durationS
    else if (watch.record?.acknowledgedS === null)
      this.change(watch, { ...watch.record, acknowledgedS: this.ground.timeS })
  }

  endCycle(): void {
    const { telemetry, timeS, link } = this.ground
    const { overdueS } = telemetry
    const now: AlarmContext = { read: telemetry.read, before: telemetry.readPrevious, link, overdueS }
    const hasCome = (packet: PeriodicPacket): boolean => telemetry.reception(packet)?.receivedS === timeS
    for (const { rule, watch } of this.rules) {
      if (rule.packet !== null && !hasCome(rule.packet)) continue
      const level = rule.judge(now)
      if (level !== null) this.see(rule, watch, level)
      else if (watch.sinceS !== null) this.miss(rule, watch)
    }
  }

  private see({ name, definition }: Rule, watch: Watch, level: AlarmLevel): void {
    const { timeS, telemetry } = this.ground
    watch.sinceS ??= timeS
    watch.lastSeenS = timeS
    if (timeS - watch.sinceS < definition.persistenceS) return
    const { record } = watch
    const isWorse = !record || ALARM_LEVELS.indexOf(level) > ALARM_LEVELS.indexOf(record.level)
    if (record && !isWorse && record.clearedS === null) return
    const isBack = record !== null && record.clearedS !== null
    this.change(watch, {
      id: record?.id ?? ++this.state.lastId,
      name,
      level: isWorse ? level : record.level,
      detail: detailOf(definition, telemetry.read),
      raisedS: record?.raisedS ?? timeS,
      clearedS: null,
      acknowledgedS: null,
      count: (record?.count ?? 1) + (isBack ? 1 : 0),
    })
  }

  private miss({ definition: { holdS = CLEARING_S } }: Rule, watch: Watch): void {
    const { timeS } = this.ground
    const { record } = watch
    if (record?.clearedS === null) {
      if (timeS - watch.lastSeenS <= holdS) return
      this.change(watch, { ...record, clearedS: timeS })
    }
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
