/** The conditions that scripts write, read again here so that the ground's reader is on trial too. */
import type { Frame } from '../truth/frame'

export type Values = Partial<Frame> & { GND_DUMP_WHOLE?: string; GND_DUMP_CRC?: number | null }

/** The station's readings are noisy, so a true value this near the limit may be read on either side. */
const NOISE_DB = 0.3

function valueOf(word: string, values: Values): unknown {
  if (word in values) return values[word as keyof Values]
  if (/^(GNC|PAC|SSPA|XPDR|BUS|CDH|TBL|DSN|GND)_/.test(word)) throw new Error(`the truth has no ${word}`)
  return Number.isNaN(Number(word)) ? word : Number(word)
}

function compares(comparison: string, values: Values): boolean {
  const [name = '', operator, other = ''] = comparison.split(' ')
  const [left, right] = [valueOf(name, values), valueOf(other, values)]
  if (left === null || right === null) return false
  if (operator === '==') return left === right
  if (operator === '!=') return left !== right
  const slack = name.startsWith('DSN_') ? NOISE_DB : 0
  const excess = Number(left) - Number(right)
  if (operator === '>') return excess > -slack
  if (operator === '>=') return excess >= -slack
  if (operator === '<') return excess < slack
  if (operator === '<=') return excess <= slack
  throw new Error(`the audit cannot read "${comparison}"`)
}

export const isTrue = (condition: string, values: Values): boolean =>
  condition.split(' OR ').some((part) => part.split(' AND ').every((one) => compares(one, values)))

/** Measured at the station, so it is true or false of a second on the ground. */
export const isOfStation = (condition: string): boolean => condition.startsWith('DSN_')

/** Housekeeping is stale three periods after it came. A period is the time for 2,000 bits. */
export const freshForS = (frame: Frame, link: string): number =>
  3 * (link === 'hardline' ? 1 : Math.ceil(2000 / frame.XPDR_RATE))
