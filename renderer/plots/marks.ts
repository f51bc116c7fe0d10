/** What the cursor tells of the marks beside it. */
import type { CommandJourney, MarkItem } from '@shared/api/plots'
import { gravest } from '@shared/plots/gravity'
import { formatClock } from '@shared/time/utc'
import type { Frame } from './frame'

const NEAR_PX = 6
const MAX_ITEMS = 6

export interface NearMarks {
  items: MarkItem[]
  /** How many others are there too. */
  more: number
}

export function marksNear({ fromS, toS, marks }: Frame, timeS: number, widthPx: number): NearMarks {
  const reachS = (NEAR_PX * (toS - fromS)) / widthPx
  const near = marks.filter((mark) => Math.abs(mark.timeS - timeS) <= reachS)
  // Over a long span a command's leaving and its arrival are one place, and it counts once.
  const arriving = near.some(({ kind, stage }) => kind === 'command' && stage !== 'leaving')
  const keyOf = ({ text, journey }: MarkItem): string => `${journey?.leftS} ${text}`
  const told = new Set(near.flatMap(({ stage, items }) => (stage === 'leaving' ? [] : items.map(keyOf))))
  const isRepeat = (item: MarkItem): boolean => arriving && told.has(keyOf(item))
  const counted = near.filter(({ stage, items }) => stage !== 'leaving' || !items.every(isRepeat))
  const all = counted.flatMap(({ items }) => items).sort((a, b) => a.timeS - b.timeS)
  const items = gravest(all, MAX_ITEMS)
  return { items, more: counted.reduce((sum, { count }) => sum + count, 0) - items.length }
}

/** It claims no arrival until the spacecraft has answered. */
export function describeJourney({ leftS, arrivalS, heardS, isAnswered, dueS }: CommandJourney): string {
  const [left, arrival, heard] = [leftS, arrivalS, heardS].map(formatClock)
  const way = isAnswered
    ? `Left ${left}, arrived ${arrival}, heard ${heard}`
    : `Left ${left}, due there ${arrival}, answer due ${heard}`
  return dueS === null ? way : `${way}; set for ${formatClock(dueS)}`
}
