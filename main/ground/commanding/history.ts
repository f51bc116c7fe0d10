/** Searches and exports the commands of a rehearsal. */
import { splitWords } from '@shared/dictionary/command-text'
import {
  describeCommand,
  describeOutcome,
  originOf,
  outcomeOf,
  type CommandRecord,
} from '@shared/records/command'
import { toCsv } from '../../exchange/csv'
import { formatIso, formatUtc } from '@shared/time/utc'

/** Each word of the query must occur somewhere in the time, command, origin or outcome, in any letter case. */
export function searchHistory(records: readonly CommandRecord[], query: string): CommandRecord[] {
  const words = splitWords(query.toLowerCase())
  return records.filter((record) => {
    const { queuedS, command, origin, by, status } = record
    const parts = [
      formatUtc(queuedS),
      formatIso(queuedS),
      describeCommand(command),
      origin,
      by && `script ${by}`,
      status,
      describeOutcome(record),
    ]
    const text = parts.join(' ').toLowerCase()
    return words.every((word) => text.includes(word))
  })
}

const timeCell = (timeS: number | null | undefined): string | null =>
  typeof timeS === 'number' ? formatIso(timeS) : null

/** The packet has `0x` so that a spreadsheet leaves its digits alone. */
const COLUMNS: Record<string, (record: CommandRecord) => string | number | null> = {
  id: ({ id }) => id,
  queued: ({ queuedS }) => timeCell(queuedS),
  origin: originOf,
  command: ({ command }) => describeCommand(command),
  outcome: outcomeOf,
  reason: ({ reason }) => reason,
  radiated: ({ flight }) => timeCell(flight?.radiatedS),
  arrival: ({ flight }) => timeCell(flight?.arrivalS),
  answered: ({ answeredS }) => timeCell(answeredS),
  verified: ({ effect, effectS }) => timeCell(effect === 'seen' ? effectS : null),
  sequence: ({ flight }) => flight && flight.sequenceCount,
  packet: ({ flight }) => flight && `0x${flight.hex}`,
  by: ({ by }) => by ?? null,
}

export const HISTORY_CSV_HEADER = toCsv([Object.keys(COLUMNS)])

export const historyCsvRows = (records: readonly CommandRecord[]): string =>
  toCsv(records.map((record) => Object.values(COLUMNS).map((cell) => cell(record))))
