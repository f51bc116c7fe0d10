/** Touchstone files, versions 1 and 2, as a network analyser saves them. */
import { InputError } from '../input/errors'
import { atan2Deg } from '../physics/angles'
import { quote } from '../text/names'
import { readNumber } from '../text/numbers'

export interface Transmission {
  gainDb: number
  phaseDeg: number
}

export interface Network {
  ports: number
  /** Rising. */
  frequenciesHz: number[]
  /** S of `to`, `from` at a frequency's place in the list. Ports count from 1. */
  parameter(point: number, to: number, from: number): Transmission
}

const MAX_PORTS = 9
const HZ_PER_UNIT: Record<string, number> = { HZ: 1, KHZ: 1e3, MHZ: 1e6, GHZ: 1e9 }
const FORMATS: Record<string, (first: number, second: number) => Transmission> = {
  DB: (gainDb, phaseDeg) => ({ gainDb, phaseDeg }),
  MA: (size, angleDeg) => ({
    gainDb: 20 * Math.log10(Math.abs(size)),
    phaseDeg: angleDeg + (size < 0 ? 180 : 0),
  }),
  RI: (real, imaginary) => ({
    gainDb: 20 * Math.log10(Math.hypot(real, imaginary)),
    phaseDeg: atan2Deg(imaginary, real),
  }),
}
const KEYWORDS = [
  'version',
  'number of ports',
  'two-port data order',
  'number of frequencies',
  'number of noise frequencies',
  'reference',
  'matrix format',
  'network data',
  'noise data',
  'begin information',
  'end information',
  'end',
]
const NOISE_VALUES = 5

interface Parts {
  options: { hzPerUnit: number; format: string } | null
  keywords: Map<string, string>
  data: { line: number; text: string }[]
}

/** Any order and case. What is left out is GHz, S and MA. */
function readOptions(text: string, line: number): Parts['options'] {
  const options = { hzPerUnit: 1e9, format: 'MA' }
  for (const word of text
    .slice(1, 200)
    .toUpperCase()
    .replace(/\bR(?:\s*[\d.][\d.,E+-]*)+/, '')
    .split(/\s+/)) {
    if (Object.hasOwn(HZ_PER_UNIT, word)) options.hzPerUnit = HZ_PER_UNIT[word] ?? NaN
    else if (Object.hasOwn(FORMATS, word)) options.format = word
    else if (/^[YZHG]$/.test(word))
      throw new InputError(`these are ${word}-parameters; save S-parameters`, { line })
    else if (word !== 'S' && word !== '')
      throw new InputError(`${quote(word)} is not a frequency unit, S, MA, DB, RI or R`, { line })
  }
  return options
}

function splitParts(source: string): Parts {
  const parts: Parts = { options: null, keywords: new Map(), data: [] }
  let [section, line] = ['', 0]
  for (const match of source.matchAll(/^([^!\n]*).*\n?/gm)) {
    line++
    const text = match[1]?.trim() ?? ''
    if (text === '' || section === 'end') continue
    const [, name, value = ''] = /^\[([^\]]*)\](.*)/.exec(text) ?? []
    const keyword = name?.trim().toLowerCase()
    if (section === 'begin information' && keyword !== 'end information') continue
    if (keyword === 'mixed-mode order')
      throw new InputError('these are mixed-mode parameters; save single-ended ones', { line })
    if (keyword !== undefined) {
      if (!KEYWORDS.includes(keyword))
        throw new InputError(`${quote(text)} is not a Touchstone keyword`, { line })
      parts.keywords.set((section = keyword), value.trim().toLowerCase())
    } else if (text.startsWith('#')) {
      const options = readOptions(text, line)
      if (parts.options && JSON.stringify(options) !== JSON.stringify(parts.options))
        throw new InputError('this option line differs from the first; keep the true one', { line })
      parts.options = options
    } else if (section !== 'reference' && section !== 'noise data') {
      if (!parts.options)
        throw new InputError('the option line, such as "# GHz S DB R 50", must come before the data', {
          line,
        })
      parts.data.push({ line, text })
    }
  }
  return parts
}

/** The place of S of `to`, `from` among a frequency's pairs. */
function placeOf(
  { keywords }: Parts,
  ports: number,
): { pairs: number; place: (to: number, from: number) => number } {
  const matrix = keywords.get('matrix format') ?? 'full'
  const triangle = (side: number): number => (side * (side + 1)) / 2
  if (matrix === 'lower')
    return {
      pairs: triangle(ports),
      place: (to, from) => triangle(Math.max(to, from) - 1) + Math.min(to, from) - 1,
    }
  if (matrix === 'upper') {
    const before = (row: number): number => triangle(ports) - triangle(ports - row + 1)
    return { pairs: triangle(ports), place: (to, from) => before(Math.min(to, from)) + Math.abs(to - from) }
  }
  if (matrix !== 'full')
    throw new InputError(`the matrix format ${quote(matrix)} is not Full, Lower or Upper`)
  // Alone among version 1's, a two-port file goes by columns: S11, S21, S12, S22.
  const order =
    ports !== 2 ? '12_21' : (keywords.get('two-port data order') ?? (keywords.has('version') ? '' : '21_12'))
  if (order === '12_21') return { pairs: ports ** 2, place: (to, from) => (to - 1) * ports + from - 1 }
  if (order === '21_12') return { pairs: ports ** 2, place: (to, from) => (from - 1) * ports + to - 1 }
  throw new InputError('[Two-Port Data Order] must be 12_21 or 21_12, or S21 cannot be told from S12')
}

function numbersOn({ line, text }: Parts['data'][number], most: number): number[] {
  return text.split(/\s+/, most + 1).map((word) => {
    // Some analysers write a path that they did not measure as minus infinity decibels.
    const value = /^-inf(?:inity)?$/i.test(word) ? -Infinity : readNumber(word.replace(',', '.'))
    if (value === undefined) throw new InputError(`${quote(word)} is not a number`, { line })
    return value
  })
}

export function readTouchstone(name: string, source: string): Network {
  const parts = splitParts(source)
  const { options, keywords, data } = parts
  if (!options || data.length === 0) throw new InputError('there is no network data')
  const ports = Number(keywords.get('number of ports') ?? /\.s(\d+)p$/i.exec(name)?.[1])
  if (Number.isNaN(ports))
    throw new InputError('neither [Number of Ports] nor a name such as .s2p gives the ports')
  if (ports !== 2 && ports !== MAX_PORTS)
    throw new InputError(`this is a ${ports}-port file; cables come as two-port files, or as one nine-port`)
  const { pairs, place } = placeOf(parts, ports)
  const size = 1 + 2 * pairs
  const points: number[][] = []
  for (const row of data) {
    const { line } = row
    const numbers = numbersOn(row, size)
    const last = points.at(-1)
    const isNew = !last || last.length === size
    if (isNew && last && (numbers[0] ?? 0) <= (last[0] ?? 0)) {
      if (ports === 2 && numbers.length === NOISE_VALUES) break
      // Where two segments of a sweep meet, an analyser gives the frequency twice.
      if (numbers[0] !== last[0]) throw new InputError('the frequencies must rise', { line })
    }
    const point = isNew ? numbers : [...last, ...numbers]
    const isWholeLine = ports === 2 && !keywords.has('version')
    if (point.length > size || (isWholeLine && point.length < size))
      throw new InputError(
        `each frequency of a ${ports}-port file has ${size} numbers, and this one does not`,
        { line },
      )
    points[points.length - Number(!isNew)] = point
  }
  const stated = keywords.get('number of frequencies')
  const line = data.at(-1)?.line ?? 1
  if (points.at(-1)?.length !== size)
    throw new InputError('the file is cut short inside its last frequency', { line })
  if (stated !== undefined && Number(stated) !== points.length)
    throw new InputError(`[Number of Frequencies] is ${quote(stated)}, but there are ${points.length}`, {
      line,
    })
  const convert = FORMATS[options.format] as (typeof FORMATS)[string]
  return {
    ports,
    frequenciesHz: points.map(([frequency = NaN]) => Math.round(frequency * options.hzPerUnit)),
    parameter(point, to, from) {
      const at = 1 + 2 * place(to, from)
      return convert(points[point]?.[at] ?? NaN, points[point]?.[at + 1] ?? NaN)
    },
  }
}
