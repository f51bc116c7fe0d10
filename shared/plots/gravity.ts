/** Which of too many marks to show. */
import type { MarkItem } from '../api/plots'
import type { StatusLevel } from '../dictionary/events'

type Graded = Pick<MarkItem, 'level' | 'isRejection'>

const TROUBLES: StatusLevel[] = ['caution', 'serious', 'critical']

/** 0 for what is routine. A rejection outranks the doubts about other commands that share its level. */
export const gravityOf = ({ level, isRejection }: Graded): number =>
  TROUBLES.indexOf(level) + 1 + (isRejection ? 0.5 : 0)

/** The gravest, and of equals the first, left in the order given. */
export function gravest<Item extends Graded>(items: readonly Item[], count: number): Item[] {
  const chosen = new Set([...items].sort((a, b) => gravityOf(b) - gravityOf(a)).slice(0, count))
  return items.filter((item) => chosen.has(item))
}
