import type { Outcome } from '@shared/dictionary/outcomes'

/** Told what the flight software did with each command, at once. Only the audit has one; the ground never does. */
export interface Witness {
  /** Each packet that it read, in the order of arrival. Null for one that was damaged. */
  received(outcome: Outcome | null): void
  ranStored(tag: number, outcome: Outcome): void
}
