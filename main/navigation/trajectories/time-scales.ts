/** A file's times become TT, counted in seconds from 1970-01-01 of that scale, so that no leap second parts two rows. */
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { DAY_S, formatIso, parseTime, taiMinusUtcS, TT_MINUS_TAI_S } from '@shared/time/utc'

export const TIME_SCALES = ['UTC', 'TAI', 'TT', 'TDB', 'GPS', 'UT1'] as const
export type TimeScale = (typeof TIME_SCALES)[number]

/** The table of leap seconds holds from the start of 1999, and a start needs history before it. */
export const EARLIEST_S = parseTime('1999-01-03')
/** A packet's 32 bits of seconds run out on 2106-02-07. */
export const LATEST_S = parseTime('2106-01-01')

export const J2000_S = parseTime('2000-01-01T12:00')

const TAI_MINUS_GPS_S = 19

export const utcToTtS = (timeS: number): number => timeS + taiMinusUtcS(timeS) + TT_MINUS_TAI_S

export function ttToUtcS(ttS: number): number {
  const taiS = ttS - TT_MINUS_TAI_S
  return taiS - taiMinusUtcS(taiS - taiMinusUtcS(taiS))
}

/** In UTC, to the second, for a message. */
export const formatTt = (ttS: number): string =>
  Math.abs(ttS) < 8e12 ? formatIso(Math.round(ttToUtcS(ttS))) : 'a time out of range'

/** TDB is taken as TT, which is within 2 ms, and UT1 as UTC. */
export function toTtS(timeS: number, scale: TimeScale): number {
  if (scale === 'UTC' || scale === 'UT1') return utcToTtS(timeS)
  if (scale === 'TAI') return timeS + TT_MINUS_TAI_S
  return scale === 'GPS' ? timeS + TAI_MINUS_GPS_S + TT_MINUS_TAI_S : timeS
}

const EPOCH = /^(\d{4}-(?:\d{3}|\d\d-\d\d))T([01]\d|2[0-3]):([0-5]\d):((?:[0-5]\d|60)(?:\.\d*)?)Z?$/i

/** Reads CCSDS epochs as TT. Unlike a typed time, one may fall within a leap second. */
export function epochReader(scale: TimeScale): (text: string) => number {
  // A day's rows share their date, and the calendar is most of the cost.
  let day = { text: '', startTtS: 0, lengthS: DAY_S }
  return (text) => {
    const [, date, hours, minutes, seconds] = EPOCH.exec(text) ?? []
    if (date === undefined) {
      throw new InputError(`${quote(text)} is not an epoch; write 2026-03-15T00:01:00 or 2026-074T00:01:00`)
    }
    if (date !== day.text) {
      const startS = parseTime(date)
      const startTtS = toTtS(startS, scale)
      day = { text: date, startTtS, lengthS: Math.round(toTtS(startS + DAY_S, scale) - startTtS) }
    }
    const intoDayS = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
    // Careless rounding also writes second 60, and in UTC that passes for the start of the next minute.
    const mayBe60 =
      scale === 'UTC' && (Number(seconds) === 60 || (intoDayS >= DAY_S && intoDayS < day.lengthS))
    if (Number(seconds) >= 60 && !mayBe60)
      throw new InputError(`${quote(text)} is not a leap second in ${scale}`)
    return day.startTtS + intoDayS
  }
}
