import { formatCommand } from '../dictionary/command-text'
import type { Command } from '../dictionary/commands'
import { decodeStoredCommand } from '../packets/command-packet'
import { formatIso } from '../time/utc'

export const COMMAND_ORIGINS = [
  'panel',
  'form',
  'line',
  'procedure',
  'upload',
  'recalibration',
  'external',
  'script',
] as const
export type CommandOrigin = (typeof COMMAND_ORIGINS)[number]

export type CommandStatus =
  'queued' | 'inFlight' | 'accepted' | 'cancelled' | 'refused' | 'rejected' | 'unconfirmed'

/**
 * What became of an accepted command. `stored` waits on board for its time; `missing` was contradicted by telemetry;
 * `overtaken` was undone by a later command or a reset before telemetry could show it; `erased` left the store without running;
 * `unknown` lacks evidence either way, and may yet become any of the others.
 */
export type EffectStatus = 'awaited' | 'stored' | 'seen' | 'missing' | 'overtaken' | 'erased' | 'unknown'

/** One command's life, as the ground knows it. Times are the ground's, except `onBoardS`. */
export interface CommandRecord {
  id: number
  command: Command
  origin: CommandOrigin
  /** The name of the script that sent it, or whose upload or recalibration did. */
  by?: string
  status: CommandStatus
  /** Why it was refused, rejected or left unconfirmed, or why its effect was not seen or is unknown. */
  reason: string | null
  queuedS: number
  /** Null until it is radiated. */
  flight: CommandFlight | null
  answeredS: number | null
  /** The time of the packet that answered it: it had run by then. */
  onBoardS: number | null
  /** Null unless it was accepted and telemetry has something to show for it. */
  effect: EffectStatus | null
  effectS: number | null
  /** For an effect that was overtaken. Records from release 0.1.0 lack it. */
  overtakenBy?: 'command' | 'reset'
  /** The cycle in which the spacecraft handled it, where its answer says exactly. */
  ranS?: number
  /** For a time tag that was accepted. */
  stored?: StoredNotes
}

/** What the spacecraft has said of a stored command. */
export interface StoredNotes {
  /** The number that cancels it. */
  tag?: number
  /** The entry of the command log that tells of its storing. */
  logNumber?: number
  /** When it was last listed, while its fate was in doubt. */
  heldS?: number
  /** How it was answered at its time. */
  fate?: 'ran' | 'rejected'
}

export interface CommandFlight {
  sequenceCount: number
  hex: string
  radiatedS: number
  arrivalS: number
  earliestAnswerS: number
  /** Unconfirmed after this. It moves later if the data rate falls. */
  deadlineS: number
}

/** Whom the history names. A script answers for the commands of its uploads too. */
export const originOf = ({ origin, by }: CommandRecord): CommandOrigin =>
  by === undefined ? origin : 'script'

export const isPending = ({ status }: CommandRecord): boolean => status === 'queued' || status === 'inFlight'

/** When it ran on board, or will. Null if it has not been radiated, or was rejected. */
export function runTimeS({ status, flight, onBoardS, ranS }: CommandRecord): number | null {
  return flight && status !== 'rejected' ? (ranS ?? Math.min(flight.arrivalS, onBoardS ?? Infinity)) : null
}

/** Whether its story has a definite end. One that is unconfirmed or unknown may still get one. */
export function isSettled({ status, effect }: CommandRecord): boolean {
  if (status === 'accepted') return effect !== 'awaited' && effect !== 'stored' && effect !== 'unknown'
  return status === 'cancelled' || status === 'refused' || status === 'rejected'
}

export interface TimedCommand {
  timeS: number
  command: Command
}

/** An entry of the on-board list. */
export interface StoredCommand {
  tag: number
  timeS: number
  /** Null if the dictionary does not have it. */
  command: Command | null
  /** When the spacecraft last listed it. */
  listedS: number
}

/** What a CDH_TIME_TAG carries. Null for any other command, and for bytes that could not be stored. */
export function storedIn({ name, args }: Command): TimedCommand | null {
  if (name !== 'CDH_TIME_TAG') return null
  const { command } = decodeStoredCommand(args.command)
  return command && command.name !== 'CDH_TIME_TAG' ? { timeS: args.time, command } : null
}

/** As it would be typed on the command line. */
export function describeCommand(command: Command): string {
  const stored = storedIn(command)
  return stored
    ? `AT ${formatIso(stored.timeS)} SEND ${formatCommand(stored.command)}`
    : formatCommand(command)
}

const OUTCOME_WORDS: Record<CommandStatus | EffectStatus, string> = {
  queued: 'queued',
  inFlight: 'in flight',
  accepted: 'accepted',
  cancelled: 'cancelled',
  refused: 'refused',
  rejected: 'rejected',
  unconfirmed: 'unconfirmed',
  awaited: 'accepted',
  stored: 'stored on board',
  seen: 'effect seen',
  missing: 'effect not seen',
  overtaken: 'accepted, then overtaken',
  erased: 'erased on board',
  unknown: 'accepted, effect unknown',
}

/** The same words for panels, history, exports and reports. */
export function outcomeOf({ status, effect }: CommandRecord): string {
  return OUTCOME_WORDS[effect ?? status]
}

export function describeOutcome(record: CommandRecord): string {
  return record.reason === null ? outcomeOf(record) : `${outcomeOf(record)}: ${record.reason}`
}

/** Release 0.1.0 gave a reason only for a reset. */
const overtakerOf = ({ overtakenBy, reason }: CommandRecord): CommandRecord['overtakenBy'] =>
  overtakenBy ?? (reason === null ? 'command' : 'reset')

/** What has gone wrong with it so far, or is in doubt. Null while all is well, or if only a command overtook it. */
export function troubleOf(record: CommandRecord): string | null {
  const { status, effect } = record
  // A later command was somebody's wish, but a reset loses the effect unseen.
  const isLostToReset = effect === 'overtaken' && overtakerOf(record) === 'reset'
  const isWell =
    status === 'accepted'
      ? effect !== 'missing' && effect !== 'erased' && effect !== 'unknown' && !isLostToReset
      : isPending(record)
  return isWell ? null : describeOutcome(record)
}
