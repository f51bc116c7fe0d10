/** From a scenario's `tracks` to the bookings themselves. */
import { InputError } from '@shared/input/errors'
import type { Dss, Span, Track, Tracks } from '@shared/records/pass'
import { DAY_S, formatIso } from '@shared/time/utc'
import type { Almanac } from './almanac'
import { byStart, overlap } from './spans'

const DAILY = { dss: 25, lengthS: 8 * 3600, leastGapS: 20 * 3600 } as const
const CONTINUOUS_DISHES: Dss[] = [25, 34, 54]
const LONGEST_TRACK_DAYS = 31
const SEARCHED_DAYS = 10

/** Those that begin in the span, in the order of their beginning. */
export function tracksIn(tracks: Tracks, almanac: Almanac, span: Span): Track[] {
  if (tracks === 'daily') return dailyTracks(almanac, span)
  const booked =
    tracks === 'continuous'
      ? CONTINUOUS_DISHES.flatMap((dss) => almanac.viewPeriods(dss, span).map((view) => ({ dss, ...view })))
      : tracks.filter((track) => overlap(track, span))
  return booked.sort(byStart)
}

function dailyTracks(almanac: Almanac, { fromS, toS }: Span): Track[] {
  const { dss, lengthS, leastGapS } = DAILY
  const tracks: Track[] = []
  for (const peakS of almanac.peaksS(dss, { fromS, toS: toS + lengthS / 2 })) {
    const track = { dss, fromS: peakS - lengthS / 2, toS: peakS + lengthS / 2 }
    // A spacecraft near Earth rises many times a day.
    if (track.fromS - (tracks.at(-1)?.fromS ?? -Infinity) >= leastGapS) tracks.push(track)
  }
  return tracks
}

const spanText = ({ fromS, toS }: Span): string => `from ${formatIso(fromS)} to ${formatIso(toS)}`
const trackText = (track: Track): string => `the track at DSS-${track.dss} ${spanText(track)}`

function nearestView(track: Track, almanac: Almanac): string {
  const { fromS, toS } = almanac.bounds
  if (track.fromS >= toS || track.toS <= fromS) return 'it is outside the trajectory'
  const reachS = SEARCHED_DAYS * DAY_S
  const awayS = (view: Span): number => Math.max(view.fromS - track.toS, track.fromS - view.toS)
  const [nearest] = almanac
    .viewPeriods(track.dss, { fromS: track.fromS - reachS, toS: track.toS + reachS })
    .sort((one, other) => awayS(one) - awayS(other))
  return nearest
    ? `that dish's nearest view period is ${spanText(nearest)}`
    : `that dish has no view period within ${SEARCHED_DAYS} days`
}

function faultOf(track: Track, earlier: Track[], almanac: Almanac): string | null {
  if (track.toS <= track.fromS) return 'must end after it begins'
  if (track.toS - track.fromS > LONGEST_TRACK_DAYS * DAY_S)
    return `may last ${LONGEST_TRACK_DAYS} days at most`
  const rival = earlier.find((other) => other.dss === track.dss && overlap(other, track))
  if (rival) return `overlaps the one ${spanText(rival)}; make them one`
  const isSeen = almanac.viewPeriods(track.dss, track).length > 0
  return isSeen ? null : `never sees the spacecraft; ${nearestView(track, almanac)}`
}

export function requireSoundTracks(tracks: Tracks, almanac: Almanac): void {
  if (typeof tracks === 'string') return
  tracks.forEach((track, at) => {
    const fault = faultOf(track, tracks.slice(0, at), almanac)
    if (fault !== null) throw new InputError(`${trackText(track)} ${fault}`, { field: 'tracks' })
  })
}
