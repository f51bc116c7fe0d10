/** Each command's way, from the steps of a fold. */
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { storedIn } from '@shared/records/command'
import type { ForecastCommand } from '@shared/records/forecast'
import { formatClock } from '@shared/time/utc'
import type { ExpectedTag } from './basis'
import type { Step } from './cycle'
import type { Arrival } from './itinerary'
import type { Planned } from './plan-rows'
import { momentOf } from './reception'
import { fullStoreRefusal } from './refusal'
import type { Start } from './reported'
import { runs } from './trial'
import { keyOf } from './verdicts'

export type Way = Omit<ForecastCommand, 'hazards'>
type Fate = Pick<Way, 'fate' | 'reason'>

const RUNS: Fate = { fate: 'runs', reason: null }

function erasedBy({ order: { command }, before, after }: Step): readonly ExpectedTag[] {
  if (command.name === 'CDH_RESET' || command.name === 'CDH_CLEAR_TAGS') return before.stored
  return command.name === 'CDH_CANCEL_TAG'
    ? before.stored.filter((entry) => !after.stored.includes(entry))
    : []
}

/** By key, for those that do not run. */
function mishapsOf({ outlook }: Start, steps: readonly Step[]): Map<string, Fate> {
  const mishaps = new Map<string, Fate>()
  const erase = (entries: readonly ExpectedTag[], reason: string): void =>
    entries.forEach((entry) => mishaps.set(keyOf(entry), { fate: 'erased', reason }))
  if (outlook.bootS > outlook.timeS) erase(outlook.stored, 'the reset that is under way erases it')
  for (const step of steps) {
    const { order, before, rejection, loss } = step
    if (runs(step)) erase(erasedBy(step), `${order.command.name} erases it at ${formatClock(before.timeS)}`)
    else if (rejection === 'TAG_STORE_FULL' && order.planned !== undefined)
      mishaps.set(keyOf(order), {
        fate: 'refused',
        reason: fullStoreRefusal(before.stored.length + before.unlistedTags),
      })
    else
      mishaps.set(
        keyOf(order),
        rejection ? { fate: 'rejected', reason: OUTCOMES[rejection] } : { fate: 'lost', reason: loss },
      )
  }
  return mishaps
}

/** By key, in the order in which they run. */
export function waysOf(start: Start, plan: readonly Planned[], steps: readonly Step[]): Map<string, Way> {
  const { outlook, setting, arrivals } = start
  const mishaps = mishapsOf(start, steps)
  const heardS = (timeS: number): number =>
    momentOf({ timeS, geometry: setting.sky.at(timeS) }, setting).receivedS
  const onBoard = outlook.stored.map((entry): [string, Way] => {
    const { id, command, timeS: runS } = entry
    const times = { sentS: null, arrivalS: null, runS, heardS: heardS(runS) }
    const marks = { row: null, id, tag: setting.numberOf(entry), isTimeTagged: true }
    return [
      keyOf(entry),
      { source: 'stored', command, ...marks, ...times, ...(mishaps.get(keyOf(entry)) ?? RUNS) },
    ]
  })
  const coming = [...arrivals, ...plan].map((arrival: Arrival & Partial<Planned>): [string, Way] => {
    const { source, id, sentS, arrivalS, row = null, refusal, verifiedS } = arrival
    const timed = storedIn(arrival.command)
    const runS = timed?.timeS ?? arrivalS
    const times = { sentS, arrivalS, runS, heardS: verifiedS ?? heardS(runS) }
    const marks = {
      row,
      id,
      tag: timed && setting.numberOf({ ...timed, id, tag: null }),
      isTimeTagged: timed !== null,
    }
    const fate: Fate = refusal ? { fate: 'refused', reason: refusal } : (mishaps.get(keyOf(arrival)) ?? RUNS)
    return [
      keyOf(arrival),
      { source, command: timed?.command ?? arrival.command, ...marks, ...times, ...fate },
    ]
  })
  const order = ([, a]: [string, Way], [, b]: [string, Way]): number =>
    a.runS - b.runS || Number(a.isTimeTagged) - Number(b.isTimeTagged)
  return new Map([...onBoard, ...coming].sort(order))
}
