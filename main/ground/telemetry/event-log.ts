/** Events from the spacecraft and from the ground itself. The archive has them all; this keeps the newest. */
import { formatCommand } from '@shared/dictionary/command-text'
import type { Command } from '@shared/dictionary/commands'
import { EVENTS, type StatusLevel } from '@shared/dictionary/events'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import { LOCK_TIME_S } from '@shared/physics/link-budget'
import type { EventRecord } from '@shared/records/event'
import type { Logbook } from '../clock'
import type { Coverage } from '../coverage'

const KEPT_EVENTS = 200
/** As long as the alarm waits. */
const LONGEST_RELOCK_S = LOCK_TIME_S + 3

export interface EventLogState {
  lastId: number
  /** Oldest first. */
  recent: EventRecord[]
  hadLock: boolean
  /** When a relock that a command explains is overdue. */
  relockByS?: number
}

/** A gap in the sequence counts of another system's events. */
export interface EventsLost {
  kind: 'eventsLost'
  count: number
}

export const emptyEventLog = (): EventLogState => ({ lastId: 0, recent: [], hadLock: true })

export class EventLog {
  constructor(
    private readonly state: EventLogState,
    private readonly ground: Logbook,
  ) {}

  get recent(): readonly EventRecord[] {
    return this.state.recent
  }

  get lastId(): number {
    return this.state.lastId
  }

  receive(packet: Uint8Array, mark: Pick<EventRecord, 'isRecorded'> = {}): void {
    const { EVT_NAME: name, EVT_A: a, EVT_B: b } = decodeTelemetry('EVENT', packet)
    if (name === null)
      return this.report('UNKNOWN_EVENT', 'caution', 'An event came that is not in the dictionary')
    const { level, text } = EVENTS[name]
    this.add({
      timeS: timeOf(packet),
      source: 'spacecraft',
      name,
      level,
      text: text(a ?? 0, b ?? 0),
      ...mark,
    })
  }

  report(name: string, level: StatusLevel, text: string): void {
    this.add({ timeS: this.ground.timeS, source: 'ground', name, level, text })
  }

  reportLost(count: number): void {
    const events = count === 1 ? 'One event' : `${count} events`
    this.report(
      'EVENTS_LOST',
      'caution',
      `${events} from the spacecraft did not come in turn, and may be lost`,
    )
  }

  /** `retuning` gives the command that explains a loss of lock in this cycle, if there is one. */
  watchLock(
    read: ParameterReader,
    coverage: Pick<Coverage, 'isLossExpected'>,
    retuning: () => Command | undefined,
  ): void {
    const { state, ground } = this
    const hasLock = read('DSN_TELEMETRY_LOCK') !== 'NO'
    const isOverdue = ground.timeS >= (state.relockByS ?? Infinity)
    if (hasLock === state.hadLock && !isOverdue) return
    state.hadLock = hasLock
    delete state.relockByS
    if (hasLock) return this.report('LOCK_GAINED', 'normal', 'The station has telemetry lock')
    if (coverage.isLossExpected)
      return this.report('EXPECTED_SILENCE', 'standby', 'The station is out of lock, as predicted')
    const command = retuning()
    if (!command) return this.report('LOCK_LOST', 'serious', 'The station lost telemetry lock')
    state.relockByS = ground.timeS + LONGEST_RELOCK_S
    this.report(
      'EXPECTED_SILENCE',
      'standby',
      `The station is locking again, after ${formatCommand(command)}`,
    )
  }

  private add(event: Omit<EventRecord, 'id'>): void {
    const record = { id: ++this.state.lastId, ...event }
    this.state.recent.push(record)
    if (this.state.recent.length > KEPT_EVENTS) this.state.recent.shift()
    this.ground.journal.record('event', this.ground.timeS, {
      id: record.id,
      timeS: record.timeS,
      value: record,
    })
  }
}
