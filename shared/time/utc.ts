/** Times are UTC, counted as Unix seconds, whatever the computer's zone. */
export { parseTime } from './dates'
export { parseDuration } from './durations'

export const DAY_S = 86_400
const unixS = (iso: string): number => Date.parse(iso) / 1000

export const MET_ZERO_S = unixS('2004-08-03T05:59:16Z')
export const UNIX_EPOCH_JD = 2_440_587.5
export const TT_MINUS_TAI_S = 32.184

const TAI_MINUS_UTC_AT_LAUNCH_S = 32
const LEAP_SECONDS_S = ['2006-01-01', '2009-01-01', '2012-07-01', '2015-07-01', '2017-01-01'].map(unixS)

export function taiMinusUtcS(timeS: number): number {
  return TAI_MINUS_UTC_AT_LAUNCH_S + LEAP_SECONDS_S.filter((leapS) => timeS >= leapS).length
}

/** TDB is taken as TT; they differ by under 2 ms. */
export function julianDateTdb(timeS: number): number {
  return UNIX_EPOCH_JD + (timeS + taiMinusUtcS(timeS) + TT_MINUS_TAI_S) / DAY_S
}

const pad = (value: number, digits = 2): string => String(value).padStart(digits, '0')

/** `2004-10-24T12:00:07Z` */
export function formatIso(timeS: number): string {
  return new Date(timeS * 1000).toISOString().replace('.000', '')
}

/** `12:00:07` */
export function formatClock(timeS: number): string {
  return formatIso(timeS).slice(11, 19)
}

/** `2004-298` */
export function formatDay(timeS: number): string {
  const year = new Date(timeS * 1000).getUTCFullYear()
  return `${year}-${pad(Math.floor((timeS - Date.UTC(year, 0) / 1000) / DAY_S) + 1, 3)}`
}

/** `2004-298 12:00:07` */
export function formatUtc(timeS: number): string {
  return `${formatDay(timeS)} ${formatClock(timeS)}`
}

/** `1:35`, `6:00:51` or `82d 06:00:51` */
export function formatDuration(durationS: number): string {
  const wholeS = Math.round(Math.abs(durationS))
  const sign = durationS < 0 && wholeS > 0 ? '−' : ''
  const days = Math.floor(wholeS / DAY_S)
  const hours = Math.floor(wholeS / 3600) % 24
  const minutes = Math.floor(wholeS / 60) % 60
  const seconds = pad(wholeS % 60)
  if (days > 0) return `${sign}${days}d ${pad(hours)}:${pad(minutes)}:${seconds}`
  return hours > 0 ? `${sign}${hours}:${pad(minutes)}:${seconds}` : `${sign}${minutes}:${seconds}`
}
