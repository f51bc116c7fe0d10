/** What can come next in a partly typed step, for the editor and the command line alike. The parser says which kinds. */
import { COMMAND_NAMES, COMMANDS } from '@shared/dictionary/commands'
import { FAULT_NAMES, FAULTS } from '@shared/dictionary/faults'
import type { Field, Fields } from '@shared/dictionary/fields'
import { PARAMETER_NAMES, PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { describeRange } from '@shared/dictionary/values'
import { attempt } from '@shared/input/errors'
import { UPLOAD_FIELDS } from '@shared/procedure/arguments'
import { FORMS, KEYWORDS, readLine, STEP_KEYWORDS } from '@shared/procedure/syntax/lines'
import { stretchesOf } from '@shared/procedure/syntax/colours'
import { Reader, type Expected, type Owner } from '@shared/procedure/syntax/reader'
import { findName, keysOf } from '@shared/text/names'
import { withoutListMark } from '@shared/text/typed'
import { derivedDefinitions } from '../telemetry/fields'

export interface Suggestion {
  label: string
  /** What replaces the partly typed word, with the space or `=` that follows it. */
  insert: string
  detail: string
}

export interface Completion {
  /** Where the partly typed word starts. */
  from: number
  /** Those that start with it come first, and then those that hold it. */
  suggestions: Suggestion[]
  /** What to type where there is no list to choose from, such as a number's range. */
  hint: string | null
  /** Whether the line could end where that word starts. */
  mayEnd: boolean
}

export interface CompletionPlace {
  /** There SEND is optional, and each step stands alone. */
  onCommandLine?: boolean
  /** Those of FOR, PARAM and LET. */
  variables?: readonly string[]
  scenarios?: readonly string[]
  files?: readonly string[]
  procedures?: readonly string[]
}

/** A string is a hint. */
type Choices = Suggestion[] | string

const word = (label: string, detail = ''): Suggestion => ({ label, insert: `${label} `, detail })
const words = (labels: readonly string[] = []): Suggestion[] => labels.map((label) => word(label))
const described = <Name extends string>(
  names: Name[],
  definitions: Record<Name, { description: string }>,
): Suggestion[] => names.map((name) => word(name, definitions[name].description))

const COMMAND_WORDS = described(COMMAND_NAMES, COMMANDS)
const PARAMETER_WORDS = described(PARAMETER_NAMES, PARAMETERS)
const EXPLAINED: Record<string, Suggestion> = {
  NOWAIT: word('NOWAIT', 'Do not wait for the answer'),
  EXPECT: word('EXPECT REJECTED', 'Pass only on a refusal or rejection'),
  UNCHECKED: word('UNCHECKED', "Skip the ground's check, to rehearse the spacecraft's own"),
  WITHIN: word('WITHIN', 'Allow this much difference'),
  FOR: word('FOR', 'It must hold for this long'),
  UNTIL: word('UNTIL', 'Wait for a condition or a UTC time; or give a duration, such as 90s or 15m'),
}

function fieldsOf({ keyword, name }: Owner): Fields | undefined {
  if (keyword === 'UPLOAD') return UPLOAD_FIELDS
  const [command, fault] = [findName(name, COMMAND_NAMES), findName(name, FAULT_NAMES)]
  if (keyword === 'SEND') return command && COMMANDS[command].args
  return keyword === 'FAULT' && fault ? FAULTS[fault].args : undefined
}

function missingFields(owner: Owner, given: readonly string[]): [string, Field][] {
  return Object.entries(fieldsOf(owner) ?? {}).filter(([name]) => !findName(name, given))
}

function valueChoices(field: Field | undefined): Choices {
  if (!field) return []
  return field.kind === 'enum' ? words(field.labels) : `${field.description}; ${describeRange(field)}`
}

function stepChoices({ onCommandLine }: CompletionPlace): Suggestion[] {
  const steps = (onCommandLine ? STEP_KEYWORDS : KEYWORDS).map((name) =>
    name === 'ON' ? word('ON FAIL') : word(name, FORMS[name]),
  )
  const sends = COMMAND_WORDS.map((command) => ({ ...command, insert: `SEND ${command.insert}` }))
  return onCommandLine ? [...COMMAND_WORDS, ...steps] : [...steps, ...sends]
}

function choicesFor(expected: Expected, place: CompletionPlace): Choices {
  switch (expected.kind) {
    case 'step':
      return stepChoices(place)
    case 'keyword':
      return expected.words.map((one) => EXPLAINED[one] ?? word(one))
    case 'command':
      return COMMAND_WORDS
    case 'fault':
      return described(FAULT_NAMES, FAULTS)
    case 'parameter':
      return [
        ...PARAMETER_WORDS,
        ...derivedDefinitions.value.map((one) => word(one.name, one.description || one.expression)),
      ].filter(({ label }) => !findName(label, expected.except))
    case 'label':
      return valueChoices(PARAMETERS[expected.parameter as ParameterName])
    case 'argument':
      return missingFields(expected.owner, expected.given).map(([name, field]) => ({
        label: `${name}=`,
        insert: `${name}=`,
        detail: describeRange(field),
      }))
    case 'value': {
      const fields = fieldsOf(expected.owner) ?? {}
      return valueChoices(fields[findName(expected.argument, keysOf(fields)) ?? ''])
    }
    case 'scenario':
      return words(place.scenarios)
    case 'procedure':
      return words(place.procedures)
    case 'table':
      return [...words(place.files), word('CALIBRATION', "The table that the ground's calibration gives")]
    case 'hint':
      return expected.text
  }
}

/** An ending is not offered while an argument without a default is still to come. */
const blocksRest = (expected: Expected): boolean =>
  expected.kind === 'argument' &&
  missingFields(expected.owner, expected.given).some(([, field]) => field.default === undefined)

/** `before` is the line up to the cursor. */
export function completeStep(before: string, place: CompletionPlace = {}): Completion {
  let from = before.length
  while (from > 0 && !/[\s=<>(&*]/.test(before.charAt(from - 1))) from--
  const partial = before.slice(from).toUpperCase()
  if (stretchesOf(before).some(({ role }) => role === 'comment'))
    return { from, suggestions: [], hint: null, mayEnd: true }
  const reader = new Reader(withoutListMark(before.slice(0, from).trimStart()))
  const { error } = attempt(() => readLine(reader, place.onCommandLine))
  const blockedAt = reader.expected.findIndex(blocksRest)
  const expected = blockedAt < 0 ? reader.expected : reader.expected.slice(0, blockedAt + 1)
  const all = partial.startsWith('$')
    ? [words(place.variables?.map((name) => `$${name}`))]
    : expected.map((one) => choicesFor(one, place))
  const choices = all.flatMap((one) => (typeof one === 'string' ? [] : one))
  const position = ({ label }: Suggestion): number => label.toUpperCase().indexOf(partial)
  // A number that is being typed must not bring up every name with that digit in it.
  const holding = /^[A-Z]/.test(partial) ? choices.filter((one) => position(one) > 0) : []
  return {
    from,
    suggestions: [...choices.filter((one) => position(one) === 0), ...holding],
    hint: all.find((one) => typeof one === 'string') ?? null,
    mayEnd: !error && blockedAt < 0 && !expected.some(({ kind }) => kind === 'value'),
  }
}
