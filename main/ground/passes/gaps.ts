/** What happened while the console was out of contact, as far as the packets that have come can say. */
import type { Gap } from '@shared/api/passes'
import { RECORDED_FOR_S, RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import { runTimeS, storedIn, type CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { Excursion } from '@shared/records/excursion'
import type { Span } from '@shared/records/pass'
import type { Schedule } from '../../navigation/passes/schedule'
import { holds, union, without } from '../../navigation/passes/spans'
import type { Holdings } from '../recorded/holdings'

/** Shorter ones are relocks. */
const SHORTEST_GAP_S = 60

export interface GapSources {
  schedule: Schedule
  startS: number
  nowS: number
  holdings: Readonly<Holdings>
  /** In the order in which they came. */
  events: readonly EventRecord[]
  commands: readonly CommandRecord[]
  excursions: readonly Excursion[]
}

type Silence = Pick<Gap, 'fromS' | 'toS' | 'isOpen' | 'wasExpected'>

function silencesOf({ events, nowS }: GapSources): Silence[] {
  const silences: Silence[] = []
  for (const { source, name, timeS } of events) {
    const last = silences.at(-1)
    if (source !== 'ground') continue
    if (name === 'LOCK_GAINED' && last?.isOpen) Object.assign(last, { toS: timeS, isOpen: false })
    if (name !== 'LOCK_LOST' && name !== 'EXPECTED_SILENCE') continue
    const wasExpected = name === 'EXPECTED_SILENCE'
    // A relock that fails is told of twice.
    if (last?.isOpen) last.wasExpected &&= wasExpected
    else silences.push({ fromS: timeS, toS: nowS, isOpen: true, wasExpected })
  }
  return silences
}

const nextMinuteS = (timeS: number): number => Math.ceil(timeS / RECORDING_PERIOD_S) * RECORDING_PERIOD_S

/** No event is missing between two of one run, nor before the first that the spacecraft ever made. */
function tallyOf(runs: NonNullable<Holdings['EVENT']>, { fromS, toS }: Span): Gap['eventTally'] {
  const [first, last] = [runs[0], runs.at(-1)]
  if (!first || !last) return 'unproven'
  const hasHole = runs.some((run, at) => {
    const afterS = runs[at - 1]?.toS ?? (run.firstCount === 0 ? Infinity : -Infinity)
    return afterS < toS && run.fromS >= fromS
  })
  return hasHole ? 'missing' : last.toS >= toS ? 'whole' : 'unproven'
}

/** The newest first, as far back as the recorder reaches. */
export function gapsOf(sources: GapSources): Gap[] {
  const { schedule, startS, nowS, holdings, events, commands, excursions } = sources
  const { sky } = schedule
  const held = union(
    (holdings.HOUSEKEEPING ?? []).map(({ fromS, toS }) => ({ fromS, toS: toS + RECORDING_PERIOD_S })),
  )
  const due = commands.flatMap((record) => {
    const runS = runTimeS(record) ?? record.flight?.arrivalS
    if (runS === undefined) return []
    const storedS = record.status === 'rejected' ? undefined : storedIn(record.command)?.timeS
    return [{ dueS: storedS ?? runS, record }]
  })

  function gapOf(silence: Silence): Gap[] {
    const fromS = Math.max(sky.sentS(silence.fromS), startS + 1, nowS - RECORDED_FOR_S)
    const onBoard = { fromS, toS: sky.sentS(silence.toS) }
    if (onBoard.toS - fromS < SHORTEST_GAP_S) return []
    const minutes = { fromS: nextMinuteS(fromS), toS: nextMinuteS(onBoard.toS) }
    return [
      {
        ...silence,
        fromS: Math.max(silence.fromS, startS),
        onBoard,
        packetCount: (minutes.toS - minutes.fromS) / RECORDING_PERIOD_S,
        missing: without(minutes, held),
        eventTally: tallyOf(holdings.EVENT ?? [], onBoard),
        events: events
          .filter(({ source, timeS }) => source === 'spacecraft' && holds(onBoard, timeS))
          .sort((one, other) => one.timeS - other.timeS),
        commands: due.filter(({ dueS }) => holds(onBoard, dueS)).sort((one, other) => one.dueS - other.dueS),
        excursions: excursions.filter((one) => one.fromS < onBoard.toS && one.toS >= fromS),
      },
    ]
  }
  return silencesOf(sources).flatMap(gapOf).reverse()
}
