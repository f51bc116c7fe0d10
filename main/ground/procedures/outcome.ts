import type { CommandRecord } from '@shared/records/command'

export interface StepOutcome {
  status: 'passed' | 'failed'
  message: string
  /** A command that has passed, but may yet go wrong. */
  sent?: CommandRecord
  /** For an IF whose condition does not hold. */
  isFalse?: boolean
}

export const passed = (message = ''): StepOutcome => ({ status: 'passed', message })
export const failed = (message: string): StepOutcome => ({ status: 'failed', message })
