/** A scenario's tracks as they are typed. */
import { InputError, locating } from '@shared/input/errors'
import { TRACK_PATTERNS, type Dss, type Tracks } from '@shared/records/pass'
import { formatIso, parseTime } from '@shared/time/utc'

export const TRACK_CHOICES = ['none', ...TRACK_PATTERNS, 'list'] as const

export interface TracksForm {
  choice: (typeof TRACK_CHOICES)[number]
  rows: { dss: Dss; from: string; to: string }[]
}

export function tracksForm(tracks?: Tracks): TracksForm {
  if (!Array.isArray(tracks)) return { choice: tracks ?? 'none', rows: [] }
  const rows = tracks.map(({ dss, fromS, toS }) => ({ dss, from: formatIso(fromS), to: formatIso(toS) }))
  return { choice: 'list', rows }
}

export function readTracks({ choice, rows }: TracksForm): Tracks | undefined {
  if (choice !== 'list') return choice === 'none' ? undefined : choice
  if (rows.length === 0)
    throw new InputError('book a view period, or choose other tracks', { field: 'tracks' })
  const timeS = (text: string): number => locating({ field: 'tracks' }, () => Math.floor(parseTime(text)))
  return rows.map(({ dss, from, to }) => ({ dss, fromS: timeS(from), toS: timeS(to) }))
}
