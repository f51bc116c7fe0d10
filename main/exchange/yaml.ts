/** Reads a YAML file against a schema, and says on which line it is wrong. */
import { isNode } from 'yaml'
import { z } from 'zod'
import { readAmount } from '@shared/dictionary/amounts'
import { number } from '@shared/dictionary/fields'
import { isInRange } from '@shared/dictionary/values'
import { attempt, InputError } from '@shared/input/errors'
import { parseTime } from '@shared/time/utc'
import { findTypedName, listChoices, quote } from '@shared/text/names'
import { readDocument } from './yaml-document'

export function readYaml<Schema extends z.ZodType>(text: string, schema: Schema): z.output<Schema> {
  const { document, lineAt, data } = readDocument(text)
  const result = schema.safeParse(data)
  if (result.success) return result.data

  // A misspelt key also leaves a setting missing, and is the more useful of the two to hear about.
  const { issues } = result.error
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]
  const unknownKey = issue?.code === 'unrecognized_keys' ? issue.keys[0] : undefined
  const path = [...(issue?.path ?? []), ...(unknownKey === undefined ? [] : [unknownKey])]
  if (path.length === 0) throw new InputError('the file must hold settings, as "name: value" lines')
  const node = document.getIn(path, true)
  const place = isNode(node) && node.range ? { line: lineAt(node.range[0]) } : {}
  const setting = path.join('.')
  if (unknownKey !== undefined)
    throw new InputError(`unknown setting ${quote(setting)}; ${issue?.message}`, place)
  throw new InputError(node === undefined ? `${setting} is missing` : `${setting}: ${issue?.message}`, place)
}

/** The line of a setting at the top of a sound file, for a problem that shows only later. */
export function lineOfSetting(text: string, name: string): number | undefined {
  const { document, lineAt } = readDocument(text)
  const node = document.get(name, true)
  return isNode(node) && node.range ? lineAt(node.range[0]) : undefined
}

/** These settings and no others. */
export function settingsOf<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: ({ code }) =>
      code === 'unrecognized_keys'
        ? `use ${listChoices(Object.keys(shape))}`
        : 'must hold "name: value" lines',
  })
}

/** A setting whose text `parse` reads, or refuses with an InputError. */
export function parsedBy<T>(parse: (text: string) => T): z.ZodType<T> {
  const error = ({ input }: { input?: unknown }): string =>
    input === null ? 'is empty' : 'must be one value'
  return z.union([z.string(), z.number()], { error }).transform((value, context) => {
    const result = attempt(() => parse(String(value)))
    if (!result.error) return result.value
    context.addIssue(result.error.reason)
    return z.NEVER
  })
}

export function nameFrom<const Name extends string>(names: readonly Name[]): z.ZodType<Name> {
  return parsedBy((text) => {
    const name = findTypedName(text, names)
    if (name === undefined) throw new InputError(`must be ${listChoices(names)}, not ${quote(text)}`)
    return name
  })
}

export function wholeNumber(min: number, max: number, unit?: string): z.ZodType<number> {
  const field = number('u32', '', { min, max, ...(unit && { unit }) })
  return parsedBy((text) => {
    const value = readAmount('it', field, text)
    if (value !== undefined && isInRange(field, value)) return value
    throw new InputError(`must be a whole number from ${min} to ${max}, not ${quote(text)}`)
  })
}

/** The version of a file's format, which must be the one that is known. */
export function formatVersion(known: number): z.ZodType<number> {
  return parsedBy((text) => {
    if (Number(text) === known) return known
    const advice = Number(text) > known ? '; a later one needs a newer Boresight' : `, not ${quote(text)}`
    throw new InputError(`must be ${known}${advice}`)
  })
}

/** The clock runs in whole seconds. */
export const timeSetting = parsedBy((text) => Math.floor(parseTime(text)))
