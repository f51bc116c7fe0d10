import type { CommandRecord } from '@shared/records/command'
import type { Claims } from '../claims'
import type { Heard } from '../truth/heard'
import type { Sent, Truth } from '../truth/truth'

export interface Court {
  claims: Claims
  truth: Truth
  heard: Heard
  /** The packet that carried this command; undefined if none left. */
  sentOf(record: CommandRecord): Sent | undefined
  /** Counts one claim of this kind. If it is false, the rehearsal fails with `why`. */
  hold(kind: string, isTrue: unknown, why: () => string): void
  /** For the report alone. */
  count(what: string): void
  /** A time as the script counts it, for a message. */
  when(timeS: number | null | undefined): string
}

/** Made anew after each rewind or restart, so it may remember what it has already judged. */
export type Judge = (court: Court) => { everySecond?(): void; atEnd?(): void }
