/**
 * What became of each command, kept through resets and repeated in the downlink's spare time. Answers and events
 * are sent once, so without it a ground that had no lock could never learn what ran.
 */
import { COMMANDS } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import { COMMAND_LOG_ENTRIES, type LogEntryKind, type PacketValues } from '@shared/dictionary/telemetry'
import type { TimeTag } from './time-tags'

/** The newest entries are repeated this long after a command, and then at gaps that double. */
const FIRST_GAP_S = 10
/** On a slow link a round is not begun again before it has come this far. */
const LEAST_ROUND = 16

export interface LogEntry {
  kind: LogEntryKind
  timeS: number
  sequenceCount: number
  crc: number
  opcode: number
  outcome: Outcome
  /** See LOG_REFERENCE in the dictionary. */
  reference: number
}

export interface CommandLog {
  /** Oldest first. */
  entries: LogEntry[]
  /** Entries are numbered from 1. */
  lastNumber: number
  /** Those up to this have been sent once. */
  sentNumber: number
  /** The repeat under way, from the newest entry back. */
  round: { fromNumber: number; nextNumber: number }
  repeatS: number | null
  gapS: number
}

export function emptyCommandLog(): CommandLog {
  const round = { fromNumber: 0, nextNumber: 0 }
  return { entries: [], lastNumber: 0, sentNumber: 0, round, repeatS: null, gapS: FIRST_GAP_S }
}

export function writeLog(log: CommandLog, entry: LogEntry): void {
  if (log.entries.push(entry) > COMMAND_LOG_ENTRIES) log.entries.shift()
  log.lastNumber++
  repeatSoon(log, entry.timeS)
}

/** A command or a boot may have brought the link back. */
export function repeatSoon(log: CommandLog, timeS: number): void {
  log.gapS = FIRST_GAP_S
  log.repeatS = Math.min(log.repeatS ?? Infinity, timeS + FIRST_GAP_S)
}

/** What became of a stored command. */
export function logFate(
  log: CommandLog,
  { sequenceCount, crc = 0, logNumber = 0 }: TimeTag,
  fate: Pick<LogEntry, 'kind' | 'timeS'>,
  outcome: Outcome = 'ACCEPTED',
): void {
  const { opcode } = COMMANDS.CDH_TIME_TAG
  writeLog(log, { ...fate, sequenceCount, crc, opcode, outcome, reference: logNumber })
}

function nextNumber(log: CommandLog, timeS: number): number | null {
  const forgottenNumber = log.lastNumber - log.entries.length
  if (log.sentNumber < log.lastNumber) return (log.sentNumber = Math.max(log.sentNumber, forgottenNumber) + 1)
  const isOver = log.round.nextNumber <= forgottenNumber
  const mayRestart = isOver || log.round.fromNumber - log.round.nextNumber >= LEAST_ROUND
  if (mayRestart && timeS >= (log.repeatS ?? Infinity)) {
    log.round = { fromNumber: log.lastNumber, nextNumber: log.lastNumber }
    log.repeatS = timeS + log.gapS
    log.gapS *= 2
  } else if (isOver) return null
  return log.round.nextNumber--
}

/** The next entry to send, if any is due: new ones in their order, and then the repeat. */
export function takeLogPacket(log: CommandLog, timeS: number): PacketValues<'COMMAND_LOG'> | null {
  const number = nextNumber(log, timeS)
  const entry = number !== null && log.entries.at(number - log.lastNumber - 1)
  if (!entry) return null
  return {
    LOG_NUMBER: number,
    LOG_KIND: entry.kind,
    LOG_TIME: entry.timeS,
    LOG_SEQUENCE: entry.sequenceCount,
    LOG_CRC: entry.crc,
    LOG_OPCODE: entry.opcode,
    LOG_OUTCOME: entry.outcome,
    LOG_REFERENCE: entry.reference,
  }
}
