/** Times are UTC, counted as Unix seconds, whatever the computer's zone. */
import { InputError } from '../input/errors'
import { quote } from '../text/names'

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

const TIME_PATTERN =
  /^(\d{4})-(?:(\d{3})|(\d\d)-(\d\d))(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)? ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?)?$/i

/** Reads ISO 8601 or day-of-year form. Without an offset it is UTC. */
export function parseTime(text: string): number {
  const match = TIME_PATTERN.exec(text.trim())
  if (!match) {
    throw new InputError(`${quote(text)} is not a time; write 2004-10-24T12:00:00Z or 2004-298T12:00:00`)
  }
  const part = (group: number): number => Number(match[group] ?? 0)
  const byDayOfYear = match[2] !== undefined
  const date = new Date(Date.UTC(part(1), byDayOfYear ? 0 : part(3) - 1, byDayOfYear ? part(2) : part(4)))
  const dateExists = date.getUTCFullYear() === part(1) && (byDayOfYear || date.getUTCMonth() === part(3) - 1)
  if (!dateExists || part(5) > 23 || part(6) > 59 || part(7) >= 60 || part(9) > 23 || part(10) > 59) {
    throw new InputError(`${quote(text)} is not a date and time that exists`)
  }
  const offsetS = (match[8] === '-' ? -1 : 1) * (part(9) * 3600 + part(10) * 60)
  return date.getTime() / 1000 + part(5) * 3600 + part(6) * 60 + part(7) - offsetS
}

const UNIT_S: Record<string, number> = { s: 1, m: 60, h: 3600, d: DAY_S }

/** Reads `90`, `90s`, `15m`, `2h` or `1d` as seconds. */
export function parseDuration(text: string): number {
  const match = /^(?:(0x[\da-f]+)|(\d+\.?\d*|\.\d+)([smhd])?)$/i.exec(text.trim())
  if (!match) throw new InputError(`${quote(text)} is not a duration; write 90, 90s, 15m, 2h or 1d`)
  const durationS = Number(match[1] ?? match[2]) * (UNIT_S[match[3]?.toLowerCase() ?? 's'] ?? 1)
  // 1.1h is 3960.0000000000005 in binary, which would cost a whole extra cycle.
  return Math.round(durationS * 1000) / 1000
}
