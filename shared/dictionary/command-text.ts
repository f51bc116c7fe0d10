/** The one parser for `NAME name=value …`, behind panels, forms, the command line and procedures. */
import { InputError } from '../input/errors'
import { keysOf, quote, requireName } from '../text/names'
import { plainTyped } from '../text/typed'
import { COMMAND_NAMES, COMMANDS, type Command } from './commands'
import { FAULT_NAMES, FAULTS, type Fault } from './faults'
import type { Fields, Value } from './fields'
import { describeRange, formatValue, parseValue, readHexDigits } from './values'

export function splitWords(text: string): string[] {
  return text.split(/\s+/).filter(Boolean)
}

/** Reads each argument from its own text, as a form has them. One that is left out takes its default. */
export function parseArguments(
  fields: Fields,
  texts: Record<string, string | undefined>,
): Record<string, Value> {
  const entries = Object.entries(fields).map(([name, field]): [string, Value] => {
    const text = texts[name]
    if (text !== undefined) return [name, parseValue(name, field, text)]
    if (field.default !== undefined) return [name, field.default]
    throw new InputError(`${name} is missing; it must be ${describeRange(field)}`, { field: name })
  })
  const args = Object.fromEntries(entries)
  if (fields.words?.kind === 'bytes') requireWholeBlock(texts.words ?? '', Number(args.count))
  return args
}

const WORD_DIGITS = 8

/** Padding within a block's count would go into the table as zero words. */
function requireWholeBlock(words: string, count: number): void {
  const { length } = readHexDigits(words)
  if (length >= count * WORD_DIGITS) return
  const reason = `words has ${length} hex digits, but count=${count} needs ${count * WORD_DIGITS}`
  throw new InputError(reason, { field: 'words' })
}

/** A value runs up to the next `name=`, so it may hold spaces and a unit. Commas or semicolons may part the pairs. */
export function splitPairs(text: string): string[] {
  return splitWords(text)
    .join(' ')
    .split(/[ ,;](?=[\p{L}_][\p{L}\w]* ?=)/u)
    .map((pair) => pair.replace(/^[ ,;]|[,;]? ?$/g, '').replace(/ ?= ?/, '='))
    .filter(Boolean)
}

function parsePairs(owner: string, fields: Fields, pairs: string[]): Record<string, Value> {
  const names = keysOf(fields)
  const texts: Record<string, string> = {}
  for (const pair of pairs) {
    if (names.length === 0) throw new InputError(`${owner} takes no arguments, but has ${quote(pair)}`)
    const equalsAt = pair.indexOf('=')
    if (equalsAt < 1) {
      throw new InputError(`${quote(pair)} is not name=value; ${owner} takes ${names.join(', ')}`)
    }
    const name = requireName(pair.slice(0, equalsAt), names, `${owner} argument`)
    if (name in texts) throw new InputError(`${name} is given twice`, { field: name })
    texts[name] = pair.slice(equalsAt + 1)
  }
  return parseArguments(fields, texts)
}

function parseCall<Name extends string>(
  text: string,
  kind: string,
  names: Name[],
  definitions: Record<Name, { args: Fields }>,
): { name: Name; args: Record<string, Value> } {
  const [first, ...words] = splitWords(plainTyped(text))
  if (first === undefined) throw new InputError(`name a ${kind}`)
  const name = requireName(first.replace(/[,;]$/, ''), names, kind)
  const pairs = splitPairs(words.join(' '))
  return { name, args: parsePairs(name, definitions[name].args, pairs) }
}

export function parseCommand(text: string): Command {
  return parseCall(text, 'command', COMMAND_NAMES, COMMANDS) as Command
}

export function parseFault(text: string): Fault {
  return parseCall(text, 'fault', FAULT_NAMES, FAULTS) as Fault
}

function formatCall(name: string, fields: Fields, args: Record<string, Value>): string {
  const pairs = Object.entries(fields).map(([key, field]) => `${key}=${formatValue(field, args[key] ?? '')}`)
  return [name, ...pairs].join(' ')
}

export function formatCommand({ name, args }: Command): string {
  return formatCall(name, COMMANDS[name].args, args)
}

export function formatFault({ name, args }: Fault): string {
  return formatCall(name, FAULTS[name].args, args)
}
