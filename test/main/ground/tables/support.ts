import { LAUNCH_TABLES } from '@shared/tables/launch'
import type { Simulation } from '@main/simulation/simulation'
import type { Rehearsal } from '@main/rehearsal/rehearsal'

/** The launch table with stick 8 one state out in a pattern of entries, so that the link holds and every block differs. */
export const variant = (seed: number) =>
  LAUNCH_TABLES.BACK.map((word, index) =>
    index % 16 === 0 || (seed >> ((index % 16) - 1)) & 1 ? (word ^ 1) >>> 0 : word,
  )

/** What the spacecraft really holds, around the link. */
export const onBoard = (rehearsal: Rehearsal) => (rehearsal.farEnd as Simulation).snapshot().craft.tables
