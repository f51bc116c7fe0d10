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
] as const
export type CommandOrigin = (typeof COMMAND_ORIGINS)[number]

export type CommandStatus =
  'queued' | 'inFlight' | 'accepted' | 'cancelled' | 'refused' | 'rejected' | 'unconfirmed'

/**
 * What became of an accepted command. `stored` waits on board for its time; `missing` was contradicted by telemetry;
 * `overtaken` was undone by a later command before telemetry could show it; `erased` left the store without running.
 */
export type EffectStatus = 'awaited' | 'stored' | 'seen' | 'missing' | 'overtaken' | 'erased'

/** One command's life, as the ground knows it. Times are the ground's, except `onBoardS`. */
export interface CommandRecord {
  id: number
  command: Command
  origin: CommandOrigin
  status: CommandStatus
  /** Why it was refused, rejected or left unconfirmed, or why its effect was not seen. */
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

export const isPending = ({ status }: CommandRecord): boolean => status === 'queued' || status === 'inFlight'

/** When it ran on board, or will. Null if it has not been radiated, or was rejected. */
export function runTimeS({ status, flight, onBoardS }: CommandRecord): number | null {
  return flight && status !== 'rejected' ? Math.min(flight.arrivalS, onBoardS ?? Infinity) : null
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
}

/** The same words for panels, history, exports and reports. */
export function outcomeOf({ status, effect }: CommandRecord): string {
  return OUTCOME_WORDS[effect ?? status]
}

export function describeOutcome(record: CommandRecord): string {
  return record.reason === null ? outcomeOf(record) : `${outcomeOf(record)}: ${record.reason}`
}
