/** What the processor remembers of its commands and resets. */
export interface CdhState {
  accepted: number
  rejected: number
  corrupt: number
  resets: number
  /** Packed, newest first. They outlive a reset, so that a reset commanded blind is still confirmed. */
  answers: number[]
  /** CDH_RESET was accepted, and waits only for its answer to leave. */
  resetRequested: boolean
  /** Cycles of a reset still to pass. */
  downForS: number
  bootPending: boolean
  lastHousekeepingS: number | null
}

export function bootCdh(resets = 0, answers: number[] = []): CdhState {
  return {
    accepted: 0,
    rejected: 0,
    corrupt: 0,
    resets,
    answers,
    resetRequested: false,
    downForS: 0,
    bootPending: false,
    lastHousekeepingS: null,
  }
}
