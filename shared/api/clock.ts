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
