import { formatIso } from '@shared/time/utc'

/** `84 kB`, `9.6 MB` or `1.2 GB` */
export function formatSize(sizeBytes: number): string {
  if (sizeBytes < 999_500) return `${Math.round(sizeBytes / 1e3)} kB`
  return sizeBytes < 999_950_000 ? `${(sizeBytes / 1e6).toFixed(1)} MB` : `${(sizeBytes / 1e9).toFixed(1)} GB`
}

const UNITS_MIN = [
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const

/** In words, so that nobody takes the computer's time for the mission's. */
export function formatAge(savedMs: number, nowMs = Date.now()): string {
  const ageMin = (nowMs - savedMs) / 60_000
  const [unit, lengthMin] = UNITS_MIN.find(([, minutes]) => ageMin >= minutes) ?? []
  if (!unit) return 'just now'
  return new Intl.RelativeTimeFormat('en').format(-Math.floor(ageMin / lengthMin), unit)
}

export const formatSaved = (savedMs: number): string => formatIso(Math.floor(savedMs / 1000))
