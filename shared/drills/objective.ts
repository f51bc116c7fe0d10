import type { StatusLevel } from '../dictionary/events'
import { counted } from '../text/numbers'

export const OBJECTIVE_STATES = {
  open: { level: 'off', label: 'open' },
  holding: { level: 'standby', label: 'holding' },
  keeping: { level: 'standby', label: 'kept so far' },
  unknown: { level: 'caution', label: 'unknown' },
  overdue: { level: 'serious', label: 'overdue' },
  met: { level: 'normal', label: 'met' },
  late: { level: 'caution', label: 'met late' },
  missed: { level: 'serious', label: 'missed' },
} satisfies Record<string, { level: StatusLevel; label: string }>

export interface ObjectiveView {
  text: string
  state: keyof typeof OBJECTIVE_STATES
  /** Null for one that must be kept throughout. */
  deadlineS: number | null
  /** When it was reached, or one to be kept was broken. */
  doneS: number | null
  /** Why it is unknown or was missed, where the readings alone would not say. */
  reason: string | null
}

export const isPassed = (objectives: ObjectiveView[]): boolean =>
  objectives.every(({ state }) => state === 'met')

export function describeScore(objectives: ObjectiveView[]): string {
  const met = objectives.filter(({ state }) => state === 'met').length
  return `${met} of ${counted(objectives.length, 'objective')} met`
}
