/**
 * Finds the command that an answer belongs to. Another system may use one sequence count many times, so an answer is
 * given to a command only if it can be no other's.
 */
import type { Answer } from '@shared/dictionary/outcomes'
import { crcOf, PRIMARY_HEADER_BYTES, sequenceCountOf } from '@shared/packets/ccsds'
import { certainPairs } from '../evidence/matching'
import type { LogEntry, TimedAnswer } from './answers'
import type { Radiated } from './uplink'

interface Sent {
  /** Null for a packet that is no command of the dictionary. */
  id: number | null
  crc: number
  earliestS: number
  latestS: number
  isLogged: boolean
}

/** Packets with one count and opcode, whose times of arrival run into each other. */
interface Batch {
  sent: Sent[]
  /** Telemetry from this moment had come before the first of them left. */
  afterS: number
  /** Whether the count and opcode are those of one packet alone, so that the time of an answer does not matter. */
  isUnique: boolean
  acknowledgements: TimedAnswer[]
  entries: LogEntry[]
}

/** By count and opcode. */
export type LedgerState = Record<string, Batch[]>

type Key = Pick<Answer, 'sequenceCount' | 'opcode'>
const keyOf = ({ sequenceCount, opcode }: Key): string => `${sequenceCount} ${opcode}`
const keyOfPacket = (packet: Uint8Array): string =>
  keyOf({ sequenceCount: sequenceCountOf(packet), opcode: packet[PRIMARY_HEADER_BYTES] ?? 0 })

const isOnTime = ({ timeS }: TimedAnswer, sent: Sent): boolean =>
  timeS >= sent.earliestS && timeS <= sent.latestS

/** Pairs of an answer and the id of its command. */
function pair<Report extends TimedAnswer>(
  reports: readonly Report[],
  { sent, isUnique }: Batch,
  isOf: (report: Report, sent: Sent) => boolean,
): [Report, Sent][] {
  return certainPairs(
    reports,
    sent,
    (report, one) => (isUnique || isOnTime(report, one)) && isOf(report, one),
  )
}

export class Ledger {
  constructor(private readonly batches: LedgerState) {}

  /** `repeated` are the answers in the newest housekeeping, and `afterS` the time of the newest telemetry. */
  add({ id, packet, earliestS, latestS }: Radiated, repeated: readonly Answer[], afterS: number): void {
    const key = keyOfPacket(packet)
    const others = (this.batches[key] ??= [])
    const isUnique = others.length === 0 && !repeated.some((answer) => keyOf(answer) === key)
    for (const batch of others) batch.isUnique = false
    const sent = { id, crc: crcOf(packet), earliestS, latestS, isLogged: false }
    const last = others.at(-1)
    if (last?.sent.some((other) => other.latestS >= earliestS)) last.sent.push(sent)
    else others.push({ sent: [sent], afterS, isUnique, acknowledgements: [], entries: [] })
  }

  /** Each of these gives the answers whose command is now certain, old ones included. */
  acknowledge(answer: TimedAnswer): [TimedAnswer, number | null][] {
    const batch = this.batchOf(answer)
    if (!batch) return []
    batch.acknowledgements.push(answer)
    return pair(batch.acknowledgements, batch, () => true).map(([report, { id }]) => [report, id])
  }

  log(entry: LogEntry): [LogEntry, number | null][] {
    const batch = this.batchOf(entry)
    if (!batch || batch.entries.some(({ number }) => number === entry.number)) return []
    batch.entries = [...batch.entries, entry].sort((a, b) => a.number - b.number)
    return pair(batch.entries, batch, ({ crc }, sent) => crc === sent.crc).map(([report, sent]) => {
      sent.isLogged = true
      return [report, sent.id]
    })
  }

  /** Housekeeping's answers carry no time. */
  ownerOfRepeated(answer: Answer): number | null {
    const [batch] = this.batches[keyOf(answer)] ?? []
    return (batch?.isUnique && batch.sent[0]?.id) || null
  }

  /** Whether an answer has come that may be this command's, or another's. */
  mayHaveAnswer(id: number, packet: Uint8Array, isAnswered: (id: number | null) => boolean): boolean {
    const batch = this.batches[keyOfPacket(packet)]?.find(({ sent }) => sent.some((one) => one.id === id))
    if (!batch) return false
    const answers = Math.max(batch.acknowledgements.length, batch.entries.length)
    return answers > batch.sent.filter((one) => isAnswered(one.id)).length
  }

  /** A batch stays until housekeeping has followed it, which then shows whether its count is still among the answers. */
  forget(heardS: number, isKept: (id: number | null) => boolean): void {
    const isOpen = ({ id, latestS, isLogged }: Sent): boolean => latestS > heardS || (!isLogged && isKept(id))
    for (const [key, batches] of Object.entries(this.batches)) {
      const open = batches.filter(({ sent }) => sent.some(isOpen))
      if (open.length > 0) this.batches[key] = open
      else Reflect.deleteProperty(this.batches, key)
    }
  }

  private batchOf(answer: TimedAnswer): Batch | undefined {
    return this.batches[keyOf(answer)]?.find(({ sent, afterS, isUnique }) =>
      isUnique ? answer.timeS > afterS : sent.some((one) => isOnTime(answer, one)),
    )
  }
}
