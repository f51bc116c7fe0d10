/** The units and number bases that a header, a row of its own, a cell or a title may state. */

export type Unit = 'deg' | 'rad' | 'hex' | 'dec' | 'bin'

export const UNIT_NAMES: Record<Unit, string> = {
  deg: 'degrees',
  rad: 'radians',
  hex: 'hex',
  dec: 'decimal',
  bin: 'bits',
}

const SPELLINGS: [Unit, RegExp][] = [
  ['deg', /^degs?$/],
  ['rad', /^(?:rads?|radians?)$/],
  ['hex', /^(?:hex|hexadecimal|0x)$/],
  ['dec', /^(?:dec|decimal)$/],
  ['bin', /^(?:bin|binary|bits)$/],
]

/** `Coax (°)` becomes `coax_deg`. */
export function plainHeader(cell: string): string {
  const words = cell
    .slice(0, 200)
    .toLowerCase()
    .replace(/[°º˚]|degrees?/g, ' deg')
    .replaceAll('ϕ', 'φ')
    .match(/[\p{L}\d]+/gu)
  return words?.join('_') ?? ''
}

export function unitOf(text: string): Unit | undefined {
  const plain = plainHeader(text).replace(/^in_/, '')
  return SPELLINGS.find(([, pattern]) => pattern.test(plain))?.[0]
}

/** `12.5°` or `0.3 rad` */
export function withoutUnit(cell: string): { text: string; unit?: Unit } {
  const [, text, unit] = /^(.*[\d.]) ?([°º˚]|deg(?:rees?)?|rad(?:ians?|s)?)\.?$/i.exec(cell) ?? []
  return text && unit ? { text, unit: unitOf(unit) ?? 'deg' } : { text: cell }
}

const FILLERS = new Set([
  'in',
  'of',
  'the',
  'no',
  'nr',
  'num',
  'number',
  'id',
  'measured',
  'meas',
  'relative',
  'rel',
])

/** The words of a plain header that name it, and its unit. "Rad" is a unit only at the end: it also names a column. */
export function wordsAndUnit(header: string): { words: string[]; unit?: Unit } {
  const all = header
    .replace(/(?:^|_)(?:at_)?\d+(?:_\d+)?_?[gm]hz|(?:^|_)(?:4|16|32)_?bits?(?=_|$)/g, '')
    .replace(/(?<=\p{L})(?=\d)/gu, '_')
    .split('_')
    .filter((word) => word && !FILLERS.has(word))
  const at = all.findLastIndex(
    (word, at) => unitOf(word) && (word !== 'rad' || (at > 0 && at === all.length - 1)),
  )
  const unit = unitOf(all[at] ?? '')
  return unit ? { words: all.filter((_, place) => place !== at), unit } : { words: all }
}
