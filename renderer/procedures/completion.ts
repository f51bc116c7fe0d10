/** What can come next in a partly typed step, for the editor and the command line alike. */
import { splitWords } from '@shared/dictionary/command-text'
import { COMMAND_NAMES, COMMANDS } from '@shared/dictionary/commands'
import { FAULT_NAMES, FAULTS } from '@shared/dictionary/faults'
import { choice, type Field, type Fields } from '@shared/dictionary/fields'
import { PARAMETER_NAMES, PARAMETERS } from '@shared/dictionary/telemetry'
import { describeRange } from '@shared/dictionary/values'
import { findName, keysOf } from '@shared/text/names'
import { conditionWords, OPERATORS } from '@shared/procedure/condition'
import { STEP_KEYWORDS, STRUCTURE_KEYWORDS, UPLOAD_ARGUMENTS } from '@shared/procedure/step'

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
}

export interface CompletionPlace {
  /** There SEND is optional, and there are no loops. */
  onCommandLine?: boolean
  loopNames?: readonly string[]
  scenarios?: readonly string[]
  files?: readonly string[]
}

const STEP_FORMS: Record<(typeof STEP_KEYWORDS)[number] | (typeof STRUCTURE_KEYWORDS)[number], string> = {
  SEND: 'command name=value … [EXPECT REJECTED | NOWAIT]',
  AT: 'time | +duration SEND command …',
  WAIT: 'duration | UNTIL condition TIMEOUT duration',
  CHECK: 'parameter op value [WITHIN x]',
  RECORD: 'parameter …',
  UPLOAD: 'file table=… memory=…',
  RECALIBRATE: 'measures each stick, and adopts the result',
  FAULT: 'name name=value …',
  CLEAR: 'fault',
  PROMPT: 'text for the operator',
  SCENARIO: 'name',
  FOR: 'name FROM a TO b [STEP s] | name IN x y …',
  END: 'closes a FOR',
}

/** A string is a hint. */
type Choices = Suggestion[] | string

const word = (label: string, detail = ''): Suggestion => ({ label, insert: `${label} `, detail })
const words = (labels: readonly string[]): Suggestion[] => labels.map((label) => word(label))
const described = <Name extends string>(
  names: Name[],
  definitions: Record<Name, { description: string }>,
): Suggestion[] => names.map((name) => word(name, definitions[name].description))

const COMMAND_WORDS = described(COMMAND_NAMES, COMMANDS)
const FAULT_WORDS = described(FAULT_NAMES, FAULTS)
const PARAMETER_WORDS = described(PARAMETER_NAMES, PARAMETERS)
const ENDINGS = [
  word('NOWAIT', 'Do not wait for the answer'),
  word('EXPECT REJECTED', 'Pass only on a refusal or rejection'),
]
const DURATION = 'a duration: 90, 90s, 15m, 2h or 1d'
const UPLOAD_FIELDS: Fields = {
  table: choice(UPLOAD_ARGUMENTS.table, "Which array's table"),
  memory: choice(UPLOAD_ARGUMENTS.memory, 'Where it goes'),
}

/** `given` is in capitals, and ends in `name=` while that argument's value is being typed. */
function argumentChoices(fields: Fields, given: string[], afterwards: Suggestion[] = []): Choices {
  const open = given.at(-1)?.endsWith('=')
    ? findName(given.at(-1)?.slice(0, -1) ?? '', keysOf(fields))
    : undefined
  const field = open === undefined ? undefined : fields[open]
  if (field)
    return field.kind === 'enum' ? words(field.labels) : `${field.description}; ${describeRange(field)}`
  const left = Object.entries(fields).filter(
    ([name]) => !given.some((pair) => pair.startsWith(`${name.toUpperCase()}=`)),
  )
  return [
    ...left.map(([name, one]) => ({ label: `${name}=`, insert: `${name}=`, detail: describeRange(one) })),
    ...(left.every(([, one]) => one.default !== undefined) ? afterwards : []),
  ]
}

function commandChoices([first, ...rest]: string[]): Choices {
  if (first === undefined) return COMMAND_WORDS
  if (rest.at(-1) === 'EXPECT') return words(['REJECTED'])
  const name = findName(first, COMMAND_NAMES)
  if (!name || rest.includes('NOWAIT') || rest.includes('EXPECT')) return []
  return argumentChoices(COMMANDS[name].args, rest, ENDINGS)
}

function conditionChoices(typed: string[], afterwards: Suggestion[]): Choices {
  const [first, operator, value, within, amount] = conditionWords(typed.join(' '))
  if (first === undefined) return PARAMETER_WORDS
  const name = findName(first, PARAMETER_NAMES)
  if (!name) return []
  const field: Field = PARAMETERS[name]
  const labels = field.kind === 'enum' ? field.labels : null
  if (operator === undefined) return words(labels ? ['==', '!='] : OPERATORS)
  if (value === undefined)
    return labels ? words(labels) : PARAMETER_WORDS.filter(({ label }) => label !== name)
  if (within === undefined)
    return labels ? afterwards : [word('WITHIN', 'Allow this much difference'), ...afterwards]
  return amount === undefined ? 'the difference to allow' : afterwards
}

function waitChoices([first, ...rest]: string[]): Choices {
  if (first === undefined) return [word('UNTIL', `Wait for a condition; or give ${DURATION}`)]
  if (first !== 'UNTIL') return []
  if (!rest.includes('TIMEOUT')) return conditionChoices(rest, words(['TIMEOUT']))
  return rest.at(-1) === 'TIMEOUT' ? DURATION : []
}

function loopChoices([name, how, ...rest]: string[]): Choices {
  if (name === undefined) return 'a name for the value, such as i'
  if (how === undefined) return words(['FROM', 'IN'])
  return how === 'FROM' ? words(rest.length === 1 ? ['TO'] : rest.length === 3 ? ['STEP'] : []) : []
}

function atChoices(typed: string[]): Choices {
  if (typed.length === 0) return 'a UTC time such as 2004-298T12:30:00, or +duration'
  const sendAt = typed.findIndex((one) => one === 'SEND' || one in COMMANDS)
  if (sendAt < 0) return words(['SEND'])
  return commandChoices(typed.slice(typed[sendAt] === 'SEND' ? sendAt + 1 : sendAt))
}

function choicesAfter(
  typed: string[],
  { onCommandLine, scenarios = [], files = [] }: CompletionPlace,
): Choices {
  const [keyword, ...rest] = typed
  switch (keyword) {
    case undefined: {
      const keywords = [...STEP_KEYWORDS, ...(onCommandLine ? [] : STRUCTURE_KEYWORDS)]
      const steps = keywords.map((name) => word(name, STEP_FORMS[name]))
      const sends = COMMAND_WORDS.map((command) => ({ ...command, insert: `SEND ${command.insert}` }))
      return onCommandLine ? [...COMMAND_WORDS, ...steps] : [...steps, ...sends]
    }
    case 'SEND':
      return commandChoices(rest)
    case 'AT':
      return atChoices(rest)
    case 'WAIT':
      return waitChoices(rest)
    case 'CHECK':
      return conditionChoices(rest, [])
    case 'RECORD':
      return PARAMETER_WORDS.filter(({ label }) => !rest.includes(label))
    case 'UPLOAD':
      if (rest.length > 0) return argumentChoices(UPLOAD_FIELDS, rest)
      return [...words(files), word('CALIBRATION', "The table that the ground's calibration gives")]
    case 'FAULT':
    case 'CLEAR': {
      if (rest[0] === undefined) return FAULT_WORDS
      const name = findName(rest[0], FAULT_NAMES)
      return name && keyword === 'FAULT' ? argumentChoices(FAULTS[name].args, rest) : []
    }
    case 'SCENARIO':
      return rest.length === 0 ? words(scenarios) : []
    case 'FOR':
      return loopChoices(rest)
    default:
      return onCommandLine ? commandChoices(typed) : []
  }
}

/** `before` is the line up to the cursor. */
export function completeStep(before: string, place: CompletionPlace = {}): Completion {
  let from = before.length
  while (from > 0 && !/[\s=<>]/.test(before.charAt(from - 1))) from--
  const partial = before.slice(from).toUpperCase()
  if (before.includes('#')) return { from, suggestions: [], hint: null }
  const choices = partial.startsWith('$')
    ? words((place.loopNames ?? []).map((name) => `$${name}`))
    : choicesAfter(splitWords(before.slice(0, from).toUpperCase()), place)
  if (typeof choices === 'string') return { from, suggestions: [], hint: choices }
  const position = ({ label }: Suggestion): number => label.toUpperCase().indexOf(partial)
  // A number that is being typed must not bring up every name with that digit in it.
  const holding = /^[A-Z]/.test(partial) ? choices.filter((one) => position(one) > 0) : []
  return { from, suggestions: [...choices.filter((one) => position(one) === 0), ...holding], hint: null }
}
