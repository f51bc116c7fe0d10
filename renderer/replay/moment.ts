/** Choosing a moment: by typing it, and by the stretch of history that the scrubber covers. */
import type { PlotSpan } from '@shared/api/methods/plots'
import { InputError } from '@shared/input/errors'
import { clamp } from '@shared/physics/angles'
import { quote } from '@shared/text/names'
import { DAY_S, formatDay, formatUtc, parseDuration, parseTime } from '@shared/time/utc'

/** A time of day is taken on the day that puts it in `history`. */
export function readMoment(text: string, viewedS: number, history: PlotSpan): number {
  const [, sign, duration] = /^([-−+])\s*(.*)$/.exec(text) ?? []
  if (duration !== undefined) return viewedS + (sign === '+' ? 1 : -1) * parseDuration(duration)
  if (/^\d{4}-/.test(text)) return parseTime(text)
  const [, hours, rest] = /^(\d\d?)(:\d\d(?::\d\d)?)$/.exec(text) ?? []
  if (hours === undefined) {
    throw new InputError(
      `${quote(text)} is not a time; write 12:03:10, 2004-298 12:03:10 or ${history.fromS > viewedS ? '+' : '-'}5m`,
    )
  }
  // On the day in view or, where the history crosses midnight, the one beside it.
  const timeS = parseTime(`${formatDay(viewedS)}T${hours.padStart(2, '0')}${rest}`)
  return [timeS, timeS - DAY_S, timeS + DAY_S].find((dayS) => isWithin(dayS, history)) ?? timeS
}

const isWithin = (timeS: number, { fromS, toS }: PlotSpan): boolean => timeS >= fromS && timeS <= toS

/** A whole time, a time of day, or a step from the moment on view such as `-5m`. */
export function parseMoment(text: string, viewedS: number, history: PlotSpan): number {
  const timeS = Math.floor(readMoment(text.trim(), viewedS, history))
  if (isWithin(timeS, history)) return timeS
  throw new InputError(`the history runs from ${formatUtc(history.fromS)} to ${formatUtc(history.toS)}`)
}

/** A stretch of the history around a moment, moved as little as it must be to lie within it. */
export function stretchAround(centreS: number, lengthS: number, { fromS, toS }: PlotSpan): PlotSpan {
  if (lengthS >= toS - fromS) return { fromS, toS }
  const startS = clamp(Math.round(centreS - lengthS / 2), fromS, toS - lengthS)
  return { fromS: startS, toS: startS + lengthS }
}
