/** A solid-state power amplifier: its power relays, and the register that sets its phase shifters. */
import type { Outcome } from '@shared/dictionary/outcomes'
import type { SspaMode } from '@shared/dictionary/hardware'

export interface Sspa {
  mode: SspaMode
  /** What was last written. The shifters and the bus see it through `registerOf`. */
  written: number
  failed: boolean
  stuckMask: number
  stuckBits: number
}

export function newSspa(mode: SspaMode): Sspa {
  return { mode, written: 0, failed: false, stuckMask: 0, stuckBits: 0 }
}

export const isPowered = (sspa: Sspa): boolean => sspa.mode !== 'OFF' && !sspa.failed

export function registerOf({ written, stuckMask, stuckBits }: Sspa): number {
  return ((written & ~stuckMask) | stuckBits) >>> 0
}

/** The interlock prevents hot-switching from one group of amplifiers to another. */
export function setSspaMode(sspa: Sspa, mode: SspaMode): Outcome {
  if (mode !== sspa.mode && mode !== 'OFF' && sspa.mode !== 'OFF') return 'INTERLOCK'
  sspa.mode = mode
  if (mode === 'OFF') sspa.written = 0
  return 'ACCEPTED'
}
