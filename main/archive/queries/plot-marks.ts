/** The commands, events and notes in a plot's span, gathered so that their number is bounded by its width. */
import type { PlotQuery } from '@shared/api/methods/plots'
import type { CommandJourney, MarkItem, PlotMark } from '@shared/api/plots'
import { gravest } from '@shared/plots/gravity'
import { describeCommand, describeOutcome, storedIn, type CommandRecord } from '@shared/records/command'
import type { AlignedBase, TimeBase } from '@shared/time/bases'
import type { Database, Line } from '../database'
import type { LightTimes } from './light-times'
import { DueTimes, MarkRecords, type Records, type Version } from './mark-records'
import { clockOfEvent, placementOf } from './placement'

const COLUMNS_A_MARK = 6
const ITEMS_A_MARK = 3
/** How long a command may wait for the transmitter and still be found by the time of its queueing. */
const QUEUE_S = 600

/** A place where a record shows. One with no clock stands at that UTC in every base. */
interface Pin extends Pick<MarkItem, 'level' | 'isRejection'> {
  ownS: number
  clock: AlignedBase | null
  stage?: PlotMark['stage']
}

/** In packet time a command has one pin, where it was queued. */
type Pins = Record<'packet' | 'aligned', Pin[]>
const only = (pin: Pin): Pins => ({ packet: [pin], aligned: [pin] })

function journeyOf({ flight, ranS, answeredS, command }: CommandRecord): CommandJourney | undefined {
  if (!flight) return undefined
  return {
    leftS: flight.radiatedS,
    arrivalS: ranS ?? flight.arrivalS,
    heardS: answeredS ?? flight.earliestAnswerS,
    isAnswered: answeredS !== null,
    dueS: storedIn(command)?.timeS ?? null,
  }
}

function commandPins(record: CommandRecord): Pins {
  const { status, effect, reason, stored, queuedS } = record
  const isRejection = status === 'rejected' || status === 'refused' || stored?.fate === 'rejected'
  const look = { level: reason === null ? 'off' : 'serious', ...(isRejection && { isRejection }) } as const
  const queued: Pin = { ...look, ownS: queuedS, clock: null }
  const journey = journeyOf(record)
  if (!journey) return { packet: [queued], aligned: [{ ...queued, stage: 'leaving' }] }
  const { leftS, arrivalS, isAnswered, dueS } = journey
  const onBoard = (ownS: number, isKnown: boolean): Pin => ({
    ...look,
    ownS,
    clock: 'spacecraft',
    stage: isKnown ? undefined : 'expected',
  })
  const aligned = [onBoard(arrivalS, isAnswered)]
  if (arrivalS > leftS + 1) aligned.push({ ...look, ownS: leftS, clock: null, stage: 'leaving' })
  if (dueS !== null && status !== 'rejected' && effect !== 'erased')
    aligned.push(onBoard(dueS, stored?.fate !== undefined || effect === 'seen'))
  return { packet: [queued], aligned }
}

type Placed = Pin & { timeS: number; version: Version<Pins> }

export class MarkReader {
  private readonly commands: MarkRecords<'command', Pins>
  private readonly events: MarkRecords<'event', Pins>
  private readonly notes: MarkRecords<'note', Pins>
  private readonly dueTimes: DueTimes

  constructor(readonly database: Database) {
    this.commands = new MarkRecords(database, 'command', commandPins)
    this.events = new MarkRecords(database, 'event', (event) =>
      only({ ownS: event.timeS, clock: clockOfEvent(event), level: event.level }),
    )
    this.notes = new MarkRecords(database, 'note', ({ timeS }) =>
      only({ ownS: timeS, clock: 'earth', level: 'off' }),
    )
    this.dueTimes = new DueTimes(database)
  }

  read(line: Line, query: PlotQuery, lightTimes: LightTimes): PlotMark[] {
    const { fromS, toS, columns, timeBase = 'packet' } = query
    const widthS = Math.ceil((COLUMNS_A_MARK * (toS - fromS)) / columns)
    const isAligned = timeBase !== 'packet'
    const marginS = isAligned ? 2 * lightTimes.mostS + QUEUE_S : 0
    const reach = { fromS: fromS - marginS, toS: toS + marginS }
    const place = placer(timeBase, lightTimes)

    function marksOf<Kind extends keyof Records>(
      records: MarkRecords<Kind, Pins>,
      describe: (record: Records[Kind]) => Pick<MarkItem, 'text' | 'journey'>,
      alsoIds?: number[],
    ): PlotMark[] {
      const groups = new Map<string, Placed[]>()
      for (const version of records.find(line, reach, alsoIds)) {
        for (const pin of version.facts[isAligned ? 'aligned' : 'packet']) {
          const timeS = place(pin)
          if (timeS < fromS || timeS > toS) continue
          const key = `${Math.floor(timeS / widthS)}${pin.stage}`
          const group = groups.get(key) ?? []
          // A time tag that arrives and falls due in one place is still one command.
          if (group.at(-1)?.version !== version) group.push({ ...pin, timeS, version })
          groups.set(key, group)
        }
      }
      const marks = [...groups.values()].map((group): PlotMark => {
        const items = gravest(group, ITEMS_A_MARK).map(({ timeS, level, isRejection, version }) => ({
          timeS,
          level,
          ...(isRejection && { isRejection }),
          ...describe(records.read(version)),
        }))
        const timeS = Math.min(...items.map((item) => item.timeS))
        const stage = group[0]?.stage
        return { kind: records.kind, timeS, count: group.length, items, ...(stage && { stage }) }
      })
      return marks.sort((a, b) => a.timeS - b.timeS)
    }

    return [
      ...marksOf(
        this.commands,
        (record) => ({
          text: `${describeCommand(record.command)}: ${describeOutcome(record)}`,
          ...(isAligned && { journey: journeyOf(record) }),
        }),
        isAligned ? this.dueTimes.idsIn(line, reach) : [],
      ),
      ...marksOf(this.events, ({ text }) => ({ text })),
      ...marksOf(this.notes, ({ text }) => ({ text })),
    ]
  }
}

function placer(base: TimeBase, lightTimes: LightTimes): (pin: Pin) => number {
  const placements = {
    earth: placementOf('earth', base, lightTimes),
    spacecraft: placementOf('spacecraft', base, lightTimes),
  }
  return ({ clock, ownS }) => (clock ? placements[clock].place(ownS) : ownS)
}
