/** Durations as people type them. */
import { InputError } from '../input/errors'
import { quote } from '../text/names'
import { plainValue } from '../text/typed'
import { readTypedNumber, twoReadings } from '../text/typed-numbers'

const UNITS: [spelling: RegExp, unitS: number][] = [
  [/^d(?:ays?)?$/, 86_400],
  [/^h(?:(?:ou)?rs?)?$/, 3600],
  [/^m(?:in(?:ute)?s?)?$/, 60],
  [/^s(?:ec(?:ond)?s?)?$/, 1],
  [/^(?:ms(?:ec)?|milliseconds?)$/, 0.001],
]
const AMOUNT = /^[\d.][\d.,'_ ]*$/
const CLOCK = /^(?:(\d+) ?d )?(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/
const PART = /([\d.][\d.,'_ ]*)([a-z]+)\.?(?:,? (?:and )?|$|(?=\d))/gy
/** Longer than any duration, and short enough that no pattern here can be slow. */
const MAX_CHARACTERS = 100

/** `1h30m` or `1 hour and 30 minutes`: each unit is smaller than the one before. */
function readParts(text: string): number | undefined {
  let [totalS, largestS, length] = [0, Infinity, 0]
  for (const [part, digits = '', word = ''] of text.matchAll(PART)) {
    const unitS = UNITS.find(([spelling]) => spelling.test(word))?.[1]
    const amount = readTypedNumber(digits.trim())
    if (unitS === undefined || unitS >= largestS || amount === undefined) return undefined
    totalS += amount * unitS
    largestS = unitS
    length += part.length
  }
  return length > 0 && length === text.length ? totalS : undefined
}

function readSeconds(text: string): number | undefined {
  if (text.length > MAX_CHARACTERS) return undefined
  if (AMOUNT.test(text) || /^0x[\da-f]+$/.test(text)) return readTypedNumber(text)
  const [, first, second] = /^(\d+):([0-5]\d)$/.exec(text) ?? []
  if (first && second) throw twoReadings(text, `${+first}m${+second}s`, `${+first}h${+second}m`)
  const [, days = 0, hours, minutes, seconds] = CLOCK.exec(text) ?? []
  if (seconds) return readParts(`${days}d${hours}h${minutes}m${seconds.replace(',', '.')}s`)
  // In ISO 8601 an M before the T is months.
  return readParts(text.replace(/^p(?:(\d+d)?t(?=\d)|(\d+d)$)/, '$1$2'))
}

/** In seconds, or undefined if it is no duration. What could mean two things is refused. */
export function readDuration(text: string): number | undefined {
  const durationS = readSeconds(plainValue(text).toLowerCase().replace(/\s+/g, ' '))
  // 1.1h is 3960.0000000000005 in binary, which would cost a whole extra cycle.
  return durationS === undefined ? undefined : Math.round(durationS * 1000) / 1000
}

/** Reads `90`, `15m`, `2 hours`, `1h30m` or `00:01:30` as seconds. */
export function parseDuration(text: string): number {
  const durationS = readDuration(text)
  if (durationS !== undefined) return durationS
  throw new InputError(`${quote(text)} is not a duration; write 90, 90s, 15m, 2h, 1d or 00:01:30`)
}
