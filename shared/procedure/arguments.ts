/** A step's `name=value` pairs and durations, where a computed `$name` may stand for a whole value. */
import { parseCommand, parseFault } from '../dictionary/command-text'
import { COMMAND_NAMES, COMMANDS, type Command } from '../dictionary/commands'
import { FAULT_NAMES, FAULTS, type Fault } from '../dictionary/faults'
import { choice, ENCODINGS, type Field, type Fields, type Value, type ValuesOf } from '../dictionary/fields'
import { ARRAYS, MEMORIES } from '../dictionary/hardware'
import { describeRange, parseValue } from '../dictionary/values'
import { InputError } from '../input/errors'
import { findTypedName, keysOf, quote, requireName } from '../text/names'
import { DAY_S, parseDuration } from '../time/utc'
import { withoutVariables, type Variables, type VariableTypes } from './expression'
import { MAX_DURATION_DAYS } from './limits'
import type { Pair } from './syntax/pairs'
import { VARIABLE, variableName } from './syntax/tokens'

/** Before the run there are no values, and a harmless one stands in so that the rest of the step can be checked. */
export interface Computed {
  types: VariableTypes
  values?: Variables
}

export const UPLOAD_FIELDS = {
  table: choice(ARRAYS, "Which array's table"),
  memory: choice([...MEMORIES, 'BOTH'], 'Where it goes'),
}

/** Null unless the text is one `$name` and no more. */
export const soleVariable = (written: string): string | null =>
  written.match(VARIABLE)?.[0] === written ? variableName(written) : null

function standIn(name: string, field: Field, variable: string, { types }: Computed): Value {
  const labels = types.get(variable)
  const label = field.kind === 'enum' ? field.labels.find((one) => labels?.includes(one)) : undefined
  if (label !== undefined) return label
  if (field.kind === 'number' && field.format !== 'time' && !labels) return field.min
  throw new InputError(`${name} must be ${describeRange(field)}, which $${variable} cannot be`)
}

function pairsText(pairs: Pair[], fields: Fields, computed: Computed): string {
  const texts = pairs.map(({ name, value }) => {
    if (name === null) return withoutVariables(value)
    const [variable, key] = [soleVariable(value), findTypedName(withoutVariables(name), keysOf(fields))]
    const field = key === undefined ? undefined : fields[key]
    // An unknown argument is for the command's own parser to refuse.
    if (!field) return `${name}=${value}`
    if (variable === null) return `${name}=${withoutVariables(value)}`
    return `${name}=${computed.values?.get(variable) ?? standIn(name, field, variable, computed)}`
  })
  return texts.join(' ')
}

/** With each number's range widened to all that its bytes can hold. */
function widened(fields: Fields): Fields {
  const entries = Object.entries(fields).map(([name, field]) => {
    if (field.kind !== 'number') return [name, field]
    const { min, max } = ENCODINGS[field.encoding]
    return [name, { ...field, min: min / 10 ** field.decimals, max: max / 10 ** field.decimals }]
  })
  return Object.fromEntries(entries) as Fields
}

/** Each pair by itself, with no rule between them. */
function valuesOf(owner: string, fields: Fields, pairs: Pair[], computed: Computed): Record<string, Value> {
  const values: Record<string, Value> = {}
  for (const pair of pairs) {
    const names = keysOf(fields)
    if (pair.name === null || names.length === 0)
      throw new InputError(`${quote(pair.name ?? pair.value)} is not an argument of ${owner}`)
    const name = requireName(pair.name, names, `${owner} argument`)
    if (name in values) throw new InputError(`${name} is given twice`, { field: name })
    const text = pairsText([pair], fields, computed).slice(pair.name.length + 1)
    values[name] = parseValue(name, fields[name] as Field, text)
  }
  for (const [name, field] of Object.entries(fields)) {
    const value = values[name] ?? field.default
    if (value === undefined)
      throw new InputError(`${name} is missing; it must be ${describeRange(field)}`, { field: name })
    values[name] = value
  }
  return values
}

export function commandOf(written: string, pairs: Pair[], computed: Computed, isChecked: boolean): Command {
  const name = requireName(withoutVariables(written), COMMAND_NAMES, 'command')
  const { args } = COMMANDS[name]
  if (isChecked) return parseCommand(`${name} ${pairsText(pairs, args, computed)}`)
  return { name, args: valuesOf(name, widened(args), pairs, computed) } as Command
}

export function faultOf(written: string, pairs: Pair[], computed: Computed): Fault {
  const name = requireName(withoutVariables(written), FAULT_NAMES, 'fault')
  return parseFault(`${name} ${pairsText(pairs, FAULTS[name].args, computed)}`)
}

export function uploadArguments(pairs: Pair[], computed: Computed): ValuesOf<typeof UPLOAD_FIELDS> {
  return valuesOf('UPLOAD', UPLOAD_FIELDS, pairs, computed) as ValuesOf<typeof UPLOAD_FIELDS>
}

export function durationOf(written: string, { types, values }: Computed): number {
  const variable = soleVariable(written)
  if (variable !== null && types.get(variable)) throw new InputError(`${written} is not a number of seconds`)
  const text = variable === null ? withoutVariables(written) : Number(values?.get(variable) ?? 0).toFixed(4)
  const durationS = parseDuration(text)
  if (durationS <= MAX_DURATION_DAYS * DAY_S) return durationS
  throw new InputError(`a duration must be from 0 to ${MAX_DURATION_DAYS}d, not ${quote(text)}`)
}
