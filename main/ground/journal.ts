/** Where the ground writes down what happens. The archive is one; a replay has none. */
export interface Journal {
  packet(receivedS: number, packet: Uint8Array): void
  /** A thing with a history of its own, such as a command. Each call gives its newest version. */
  record(kind: string, changedS: number, record: JournalRecord): void
  /** Something from outside the loop, which a rewind or a replay must do again. */
  input(timeS: number, input: object): void
}

export interface JournalRecord {
  id: number
  /** Where it stands on a timeline. */
  timeS: number
  value: object
}

export const NO_JOURNAL: Journal = {
  packet: () => undefined,
  record: () => undefined,
  input: () => undefined,
}
