/** Dates and times as people and their programs write them. */
import { InputError } from '../input/errors'
import { quote } from '../text/names'
import { plainValue } from '../text/typed'
import { twoReadings } from '../text/typed-numbers'

const MONTHS = 'january february march april may june july august september october november december'
const MONTH_NAMES = MONTHS.split(' ')
const DATES = [
  /^(?<year>\d{4})[-/:](?<dayOfYear>\d{3})(?!\d)/,
  /^(?<year>\d{4})([-/. ])(?<month>\d\d?|[a-z]{3,9})\2(?<day>\d\d?)(?!\d)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=t)/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- ]?(?<month>[a-z]{3,9})\.?,?[- ]?(?<year>\d{4})(?!\d)/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})(?!\d)/,
  /^(?<either>\d\d?)([-/.])(?<other>\d\d?)\2(?<year>\d{4})(?!\d)/,
]
const CLOCKS = [
  // After a bare date, `-05:00` is an offset.
  /^(?:[t_/:]|,? (?:at )?|-(?=\d\d:\d\d:))(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.?m\.?)?/,
  /^t(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)?/,
]
const ZONE = /^ ?\(?(?:z|utc?|gmt)?(?: ?([+-])(\d\d?)(?::?(\d\d))?)?\)?$/

type DateParts = Record<string, string | undefined>

/** NaN if the calendar has no such day. */
function startOfDayS({ year, dayOfYear, month = '1', day }: DateParts): number {
  const monthAt = /\d/.test(month) ? +month - 1 : MONTH_NAMES.findIndex((name) => name.startsWith(month))
  const date = new Date(Date.UTC(Number(year), monthAt, Number(dayOfYear ?? day)))
  const exists = date.getUTCFullYear() === Number(year) && (dayOfYear || date.getUTCMonth() === monthAt)
  return exists ? date.getTime() / 1000 : NaN
}

/** `03/04/2008` is in March or in April, by the writer's country. */
function eitherWayS(text: string, { year, either, other }: DateParts): number {
  const orders = [
    { year, day: either, month: other },
    { year, day: other, month: either },
  ]
  const [oneS = NaN, otherS] = new Set(orders.map(startOfDayS).filter(Number.isFinite))
  if (otherS === undefined) return oneS
  const iso = (timeS: number): string => new Date(timeS * 1000).toISOString().slice(0, 10)
  throw twoReadings(text, iso(oneS), iso(otherS))
}

function firstMatch(patterns: RegExp[], text: string): RegExpExecArray | undefined {
  return patterns.find((pattern) => pattern.test(text))?.exec(text) ?? undefined
}

/** Reads ISO 8601, the day of the year, or a date with its month's name. Without an offset it is UTC. */
export function parseTime(text: string): number {
  const refusal = (cause: string): InputError => new InputError(`${quote(text)} ${cause}`)
  const plain = plainValue(text)
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^a\.d\. /, '')
  const date = firstMatch(DATES, plain)
  const afterDate = plain.slice(date?.[0].length)
  const [clock = '', hourText = 0, minute = 0, secondText = '0', half] = firstMatch(CLOCKS, afterDate) ?? []
  const rest = afterDate.slice(clock.length)
  if (date && clock && /^ ?(?:tdb|tai|gps|[a-z]{1,3}t)$/.test(rest) && !ZONE.test(rest))
    throw refusal(`is in ${rest.trim().toUpperCase()}; give it in UTC, or with an offset such as -05:00`)
  const zone = ZONE.exec(rest)
  if (!date?.groups || !zone || (!clock && /^ ?[+-]\d$/.test(rest)))
    throw refusal('is not a time; write 2004-10-24T12:00:00Z or 2004-298T12:00:00')

  const dayS = date.groups.either ? eitherWayS(text, date.groups) : startOfDayS(date.groups)
  const hour = half ? (+hourText % 12) + (half === 'p' ? 12 : 0) : +hourText
  const second = Number(secondText.replace(',', '.'))
  const [, sign, zoneHours = 0, zoneMinutes = 0] = zone
  if (hour === 23 && +minute === 59 && Math.floor(second) === 60)
    throw refusal('names a leap second, which the clock does not count; give the second before or after')
  const isOnClock = +hourText <= (half ? 12 : 23) && +minute <= 59 && second < 60
  if (Number.isNaN(dayS) || !isOnClock || +zoneHours > 23 || +zoneMinutes > 59)
    throw refusal('is not a date and time that exists')
  const offsetS = (sign === '-' ? -1 : 1) * (+zoneHours * 3600 + +zoneMinutes * 60)
  return dayS + hour * 3600 + +minute * 60 + second - offsetS
}
