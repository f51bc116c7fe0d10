/** How two tables differ, by entry and stick. */
import { STICKS, type Stick } from '../dictionary/hardware'
import { TABLE_ENTRIES, wordAt, type PhaseTable } from './phase-table'
import { stickState } from './phase-word'

export interface EntryDifference {
  index: number
  from: number
  to: number
  sticks: Stick[]
}

export function diffTables(first: PhaseTable, second: PhaseTable): EntryDifference[] {
  return first.flatMap((from, index) => {
    const to = wordAt(second, index)
    const sticks = STICKS.filter((stick) => stickState(from, stick) !== stickState(to, stick))
    return from === to ? [] : [{ index, from, to, sticks }]
  })
}

/** `stick 3: 10→11, stick 5: 0→15` */
export function describeSticks({ from, to, sticks }: EntryDifference): string {
  return sticks
    .map((stick) => `stick ${stick}: ${stickState(from, stick)}→${stickState(to, stick)}`)
    .join(', ')
}

export function summariseDifferences(differences: readonly EntryDifference[]): string {
  if (differences.length === 0) return 'The tables are identical.'
  const sticks = STICKS.filter((stick) => differences.some((entry) => entry.sticks.includes(stick)))
  const verb = differences.length === 1 ? 'differs' : 'differ'
  return `${differences.length} of ${TABLE_ENTRIES} entries ${verb}, at stick${sticks.length > 1 ? 's' : ''} ${sticks.join(', ')}.`
}
