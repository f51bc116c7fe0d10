/** The tables that scripts name. */
import { LAUNCH_TABLES } from '@shared/tables/launch'

/** The lowest bit of one entry differs, so the beam stays on Earth. */
const variant = (words: readonly number[], index: number) =>
  words.map((word, at) => (at === index ? (word ^ 1) >>> 0 : word))

export const TABLES: Record<string, readonly number[]> = {
  'back-0': LAUNCH_TABLES.BACK,
  'back-1': variant(variant(LAUNCH_TABLES.BACK, 3), 70),
  'back-2': variant(variant(LAUNCH_TABLES.BACK, 20), 118),
  'front-0': LAUNCH_TABLES.FRONT,
  'front-1': variant(variant(LAUNCH_TABLES.FRONT, 3), 70),
  'front-2': variant(variant(LAUNCH_TABLES.FRONT, 20), 118),
  reversed: [...LAUNCH_TABLES.BACK].reverse(),
}
