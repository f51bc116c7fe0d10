/** From a table of states to the trajectory that one rehearsal flies. */
import type { TimeSpan } from '@shared/api/exchange'
import { InputError } from '@shared/input/errors'
import { add } from '@shared/physics/vector'
import { HISTORY_S } from '@shared/records/scenario'
import { formatIso } from '@shared/time/utc'
import type { Trajectory } from '../trajectory'
import { centrePositionKm } from './centres'
import { interpolateKm, lastAtOrBefore } from './interpolate'
import { packTable, unpackTable } from './packed'
import type { Segment, StateTable } from './state-table'
import { EARLIEST_S, LATEST_S, ttToUtcS, utcToTtS } from './time-scales'

/** A segment coasts on through a gap no longer than this, as over a burn. A longer one ends the span. */
const BRIDGED_GAP_S = 60
/** Finer than any file's epochs are meant, and coarser than their rounding. */
const ROUNDING_S = 0.002
const LISTED_SPANS = 3

type Span = TimeSpan & { segments: Segment[] }

/** The unbroken stretches, in whole UTC seconds that the clock can hold. */
export function spansOf({ segments }: StateTable): Span[] {
  const runs: { fromTtS: number; toTtS: number; segments: Segment[] }[] = []
  for (const segment of segments) {
    const run = runs.at(-1)
    if (run && segment.fromTtS - run.toTtS <= BRIDGED_GAP_S + ROUNDING_S) {
      run.toTtS = segment.toTtS
      run.segments.push(segment)
    } else runs.push({ fromTtS: segment.fromTtS, toTtS: segment.toTtS, segments: [segment] })
  }
  return runs
    .map((run) => ({
      startS: Math.max(EARLIEST_S, Math.ceil(ttToUtcS(run.fromTtS) - ROUNDING_S)),
      endS: Math.min(LATEST_S, Math.floor(ttToUtcS(run.toTtS) + ROUNDING_S)),
      segments: run.segments,
    }))
    .filter(({ startS, endS }) => startS < endS)
}

/** `preferredS` if the table covers it; else the first whole hour or minute with the opening history inside the span. */
export function suggestedStartS(table: StateTable, preferredS = NaN): number {
  const spans = spansOf(table)
  if (spans.some(({ startS, endS }) => preferredS >= startS && preferredS < endS)) return preferredS
  const { startS, endS } = spans[0] as Span
  const rounded = [3600, 60].map((unitS) => Math.ceil((startS + HISTORY_S) / unitS) * unitS)
  return rounded.find((timeS) => timeS - startS <= (endS - startS) / 4) ?? startS
}

/** The stretch that holds `timeS`. A rehearsal stops at its end. */
export function trajectoryAt(table: StateTable, timeS = suggestedStartS(table)): Trajectory {
  const spans = spansOf(table)
  const span = spans.find(({ startS, endS }) => timeS >= startS && timeS <= endS)
  if (span) return fly(table.name, span)
  const listed = spans
    .slice(0, LISTED_SPANS)
    .map((one) => `${formatIso(one.startS)} to ${formatIso(one.endS)}`)
  const more = spans.length > LISTED_SPANS ? `, and in ${spans.length - LISTED_SPANS} more spans` : ''
  throw new InputError(
    `${formatIso(timeS)} is outside the trajectory of ${table.name}, which runs from ${listed.join(' and from ')}${more}`,
    { field: 'start' },
  )
}

export function unpackTrajectory(bytes: Uint8Array): Trajectory {
  const table = unpackTable(bytes)
  const [span] = spansOf(table)
  if (!span) throw new InputError('the stored trajectory is empty')
  return fly(table.name, span)
}

function fly(name: string, { startS, endS, segments }: Span): Trajectory {
  const segmentAt = (timeS: number): Segment => {
    const fromTtS = (at: number): number => (segments[at] as Segment).fromTtS
    return segments[lastAtOrBefore(segments.length, fromTtS, utcToTtS(timeS) + ROUNDING_S)] as Segment
  }
  return {
    name: `the trajectory of ${name}`,
    startS,
    endS,
    positionKm(timeS) {
      const segment = segmentAt(timeS)
      const fromCentreKm = interpolateKm(segment, utcToTtS(timeS))
      return segment.centre === 'Sun'
        ? fromCentreKm
        : add(centrePositionKm(segment.centre, timeS), fromCentreKm)
    },
    legAt(timeS) {
      const segment = segmentAt(timeS)
      return { centre: segment.centre, fromCentreKm: (ttS) => interpolateKm(segment, ttS) }
    },
    sunAxisAt: () => 'MINUS_Y',
    breaksBetween: (fromS, toS) => segmentAt(fromS) !== segmentAt(toS),
    pack: () => packTable({ name, segments }),
  }
}
