/** A drill's seeded variation: values are drawn, and written in place of `$name` before anything else is read. */
import { z } from 'zod'
import { splitWords } from '@shared/dictionary/command-text'
import { seededRandom, uniform } from '../spacecraft/random'

/** Apart from the simulation's own streams. */
const DRAW_STREAM = 100
const NAME = /^[a-z][a-z\d]*$/i
/** Nothing that could change the shape of the YAML or the procedure around it. */
const VALUE = /^[\w.+-](?:[\w.:+-]{0,38}[\w.+-])?$/
const RANGE = /^([+-]?\d{1,9})\s+to\s+([+-]?\d{1,9})$/i

export type Drawn = Record<string, string>

/** Turns a share from 0 up to 1 into a value for each of a line's names. */
type Picker = (share: number) => string[]

function pickerOf(names: string[], setting: unknown): Picker | string {
  if (!names.every((name) => NAME.test(name))) return 'a name is a letter, and then letters and digits'
  const [, from, to] = (typeof setting === 'string' && RANGE.exec(setting.trim())) || []
  if (from !== undefined && names.length === 1) {
    const count = Number(to) - Number(from) + 1
    return count < 1 ? 'a range must rise' : (share) => [String(Number(from) + Math.floor(share * count))]
  }
  if (!Array.isArray(setting) || setting.length === 0) {
    return 'must be a range of whole numbers, such as 1 to 8, or a list, such as [A, B]'
  }
  const choices = setting.map((choice) => (typeof choice === 'object' ? [] : splitWords(String(choice))))
  if (choices.some(({ length }) => length !== names.length)) {
    return `each choice must have ${names.length === 1 ? 'one word' : `${names.length} words, one for each name`}`
  }
  if (!choices.flat().every((value) => VALUE.test(value))) return 'a value must be a number, a name or a time'
  return (share) => choices[Math.floor(share * choices.length)] ?? []
}

export function drawSetting(seed: number): z.ZodType<Drawn> {
  return z.record(z.string(), z.unknown(), 'must hold "name: values" lines').transform((lines, context) => {
    const random = seededRandom(seed, DRAW_STREAM)
    const drawn = new Map<string, string>()
    for (const [key, setting] of Object.entries(lines)) {
      const names = key.split(',').map((name) => name.trim().toLowerCase())
      const pick = names.some((name) => drawn.has(name)) ? 'is drawn twice' : pickerOf(names, setting)
      if (typeof pick === 'string') context.addIssue({ code: 'custom', message: pick, path: [key] })
      else pick(uniform(random)).forEach((value, at) => drawn.set(names[at] ?? '', value))
    }
    return Object.fromEntries(drawn)
  })
}

/** A name ends at an underscore, as in `SSPA_$side_MODE`. Others are left for a procedure's loops. */
export function withDrawn(text: string, drawn: Drawn): string {
  const values = new Map(Object.entries(drawn))
  return text.replace(/\$([a-z][a-z\d]*)/gi, (whole, name: string) => values.get(name.toLowerCase()) ?? whole)
}
