import type { Command } from '../dictionary/commands'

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

/** One command's life, as the ground knows it. Times are the ground's, except `onBoardS`. */
export interface CommandRecord {
  id: number
  command: Command
  origin: CommandOrigin
  status: CommandStatus
  /** Why it was refused, rejected or left unconfirmed. */
  reason: string | null
  queuedS: number
  /** Null until it is radiated. */
  flight: CommandFlight | null
  answeredS: number | null
  /** The time of the packet that answered it: it had run by then. */
  onBoardS: number | null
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
