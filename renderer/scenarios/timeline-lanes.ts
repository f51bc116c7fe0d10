/** The timeline's traces as SVG paths: x is a point's position in the list, and y runs from 0 at the top to 1. */
import type { TimelinePoint } from '@shared/api/scenarios'
import type { ArrayName } from '@shared/dictionary/hardware'
import { AU_KM, MAX_RATE_BPS, MIN_RATE_BPS } from '@shared/physics/link-budget'
import { formatGrouped } from '@shared/text/numbers'
import { formatIso } from '@shared/time/utc'

export interface Lane {
  title: string
  top: string
  bottom: string
  path: string
}

export function formatRange(rangeKm: number): string {
  return rangeKm < 0.01 * AU_KM ? `${formatGrouped(rangeKm)} km` : `${(rangeKm / AU_KM).toFixed(2)} AU`
}

export const formatRate = (rateBps: number | null): string =>
  rateBps === null ? 'no link' : `${formatGrouped(rateBps)} bit/s`

/** A null share is a gap. */
function trace(shares: (number | null)[]): string {
  return shares
    .map((share, at) =>
      share === null ? '' : `${(shares[at - 1] ?? null) === null ? 'M' : 'L'}${at} ${(1 - share).toFixed(3)}`,
    )
    .join('')
}

export function lanesOf(points: TimelinePoint[]): Lane[] {
  const farthestKm = Math.max(1, ...points.map(({ earthRangeKm }) => earthRangeKm))
  const decades = (rateBps: number): number => Math.log10(rateBps / MIN_RATE_BPS)
  return [
    { title: 'SPE', top: '180°', bottom: '0°', path: trace(points.map(({ speDeg }) => speDeg / 180)) },
    {
      title: 'Range',
      top: formatRange(farthestKm),
      bottom: '0',
      path: trace(points.map(({ earthRangeKm }) => earthRangeKm / farthestKm)),
    },
    {
      title: 'Rate',
      top: `${MAX_RATE_BPS / 1000} kbit/s`,
      bottom: `${MIN_RATE_BPS} bit/s`,
      // Behind the Sun it falls to the foot of the lane, where a gap of a day or two could not be seen.
      path: trace(points.map(({ rateBps }) => decades(rateBps ?? MIN_RATE_BPS) / decades(MAX_RATE_BPS))),
    },
  ]
}

/** A level line wherever this array is the one in use. */
export const arrayPath = (points: TimelinePoint[], array: ArrayName): string =>
  trace(points.map((point) => (point.array === array ? (array === 'FRONT' ? 0.75 : 0.25) : null)))

const MAX_TICKS = 12
/** How much of an ISO time names a year, a month, a day, an hour and a minute. */
const PERIOD_LENGTHS = [4, 7, 10, 13, 16]

/** The starts of the longest calendar period of which the span holds at least three. */
export function ticksOf(points: TimelinePoint[]): { timeS: number; text: string }[] {
  const times = points.map(({ timeS }) => ({ timeS, iso: formatIso(timeS) }))
  for (const length of PERIOD_LENGTHS) {
    const starts = times.filter(
      ({ iso }, at) => at > 0 && !times[at - 1]?.iso.startsWith(iso.slice(0, length)),
    )
    if (starts.length < 3) continue
    const every = Math.ceil(starts.length / MAX_TICKS)
    return starts
      .filter((_, at) => at % every === 0)
      .map(({ timeS, iso }) => ({ timeS, text: length > 10 ? iso.slice(11, 16) : iso.slice(0, length) }))
  }
  return []
}
