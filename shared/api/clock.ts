import type { Scenario } from '../records/scenario'

export const SPEEDS = [1, 10, 100, 1000, 10_000] as const

export interface ClockView {
  /** The moment on view: the ground's clock, or a past one in a replay. */
  timeS: number
  replaying: boolean
  paused: boolean
  speed: number
  /** Why the clock stopped by itself. */
  problem: string | null
}

/** Besides a time, the clock can run to the next of these. */
export const GOAL_KINDS = ['answer', 'stored', 'event'] as const
export type GoalKind = (typeof GOAL_KINDS)[number]

/** Null where there is none to wait for. `expectedS` is null if the ground cannot tell when it comes. */
export type ClockGoals = Record<GoalKind, { expectedS: number | null } | null>

export interface ClockStop {
  cause: 'goal' | 'alarm'
  text: string
}

export interface ClockRunView {
  /** Null unless the clock is running flat out. */
  running: { name: string; fromS: number; expectedS: number | null } | null
  /** Null unless the clock stands where a goal or an alarm paused it. */
  stop: ClockStop | null
  pauseOnAlarm: boolean
  /** Whether the pause keeps a command from leaving. */
  isCommandWaiting: boolean
}

export interface RehearsalView {
  scenario: Scenario
  /** Changes when the history on view is replaced, so that anything fetched from it must be fetched again. */
  historyId: string
  simulated: boolean
  /** To another system. A reopened recording of one is neither simulated nor connected. */
  connected: boolean
  /** False without a simulator, and during a drill. */
  instructing: boolean
}
