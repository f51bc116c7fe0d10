/** The ways in which the dictionary's units are typed. */

/** Each spelling is in lower case, without spaces or dots, with how many of the dictionary's unit it makes. */
const SPELLINGS: Record<string, [spelling: RegExp, scale: number][]> = {
  '°': [[/^(?:°|deg(?:ree)?s?)$/, 1]],
  '°/s': [[/^(?:°|deg(?:ree)?s?)(?:\/|per)s(?:ec(?:ond)?)?$/, 1]],
  '°C': [[/^(?:℃|(?:°|deg(?:ree)?s?)?c(?:elsius)?)$/, 1]],
  'bit/s': [
    [/^(?:bps|b(?:its?)?(?:\/|per)s(?:ec(?:ond)?)?)$/, 1],
    [/^k(?:bps|b(?:its?)?\/s(?:ec)?)?$/, 1000],
  ],
  s: [[/^sec(?:ond)?s?$/, 1]],
  µs: [
    [/^(?:[µμu]s(?:ec)?|microseconds?)$/, 1],
    [/^(?:ms(?:ec)?|milliseconds?)$/, 1000],
  ],
}

const bare = (unit: string): string => unit.toLowerCase().replace(/[\s.·⋅*-]/g, '')

/** How many of `unit` one `typed` makes; undefined if it is another unit. */
export function scaleOfUnit(typed: string, unit: string): number | undefined {
  // A capital B among small letters is bytes.
  if (unit === 'bit/s' && /B.*[a-z]|kB/.test(typed) && !/bit/i.test(typed)) return undefined
  if (bare(typed) === bare(unit)) return 1
  return SPELLINGS[unit]?.find(([spelling]) => spelling.test(bare(typed)))?.[1]
}

/** Parts `3 dB` into `3` and `dB`. The unit is empty if there is none. */
export function splitUnit(text: string): [number: string, unit: string] {
  const match = /^(0x[\da-f]+(?=\s)|(?!0x)[+-]? ?[\d.,][\d.,'_ ]*(?:e[+-]?\d+)?)\s*([\p{L}°℃%]\D*)$/iu.exec(
    text,
  )
  return match ? [(match[1] ?? '').trim(), match[2] ?? ''] : [text, '']
}
