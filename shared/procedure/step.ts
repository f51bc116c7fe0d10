/** What one line means, in a procedure or on the console's command line. */
import { isDerivedName } from '../derived/names'
import { COMMANDS, type Command } from '../dictionary/commands'
import { FAULT_NAMES, type Fault, type FaultName } from '../dictionary/faults'
import { MEMORIES, type ArrayName, type Memory } from '../dictionary/hardware'
import type { ParameterName } from '../dictionary/telemetry'
import { parseValue } from '../dictionary/values'
import { InputError } from '../input/errors'
import { quote, requireName } from '../text/names'
import { plainTyped, typedLine, unquoted } from '../text/typed'
import { formatIso, parseTime } from '../time/utc'
import { commandOf, durationOf, faultOf, uploadArguments, type Computed } from './arguments'
import { conditionOf, NO_NAMES, type Condition, type Names } from './condition'
import {
  expressionOf,
  requireParameter,
  withoutVariables,
  type DerivedUse,
  type Expression,
} from './expression'
import { parseLine, readLine, STEP_KEYWORDS, type LineSyntax } from './syntax/lines'
import { Reader } from './syntax/reader'
import { VARIABLE, variableName } from './syntax/tokens'

export type TimeTag = { timeS: number } | { afterS: number }

export interface SendStep {
  kind: 'send'
  command: Command
  /** Null to run on arrival. */
  at: TimeTag | null
  /** What the step waits for. `nothing` is NOWAIT. */
  expect: 'accepted' | 'rejected' | 'nothing'
}

export interface UploadStep {
  kind: 'upload'
  /** Null for CALIBRATION: the table built from the ground's calibration, as it stands when the step runs. */
  file: string | null
  array: ArrayName
  memories: readonly Memory[]
  /** False for UNCHECKED. */
  isChecked: boolean
}

export type Step =
  | SendStep
  | UploadStep
  | { kind: 'wait'; durationS: number }
  | { kind: 'waitForTime'; timeS: number }
  | { kind: 'until'; condition: Condition; timeoutS: number }
  | { kind: 'check'; condition: Condition; holdS: number }
  | { kind: 'if'; condition: Condition }
  | { kind: 'let'; name: string; expression: Expression }
  | { kind: 'record'; parameters: (ParameterName | DerivedUse)[] }
  | { kind: 'recalibrate' }
  | { kind: 'fault'; fault: Fault }
  | { kind: 'clear'; name: FaultName }
  | { kind: 'prompt'; text: string }

type SyntaxOf<Keyword> = Extract<LineSyntax, { keyword: Keyword }>

function timeTagOf(written: string, computed: Computed): TimeTag {
  const text = plainTyped(written)
  if (text.startsWith('+')) return { afterS: Math.ceil(durationOf(text.slice(1).trim(), computed)) }
  const timeS = parseTime(withoutVariables(text))
  return { timeS: Number(parseValue('time', COMMANDS.CDH_TIME_TAG.args.time, formatIso(timeS))) }
}

function sendOf({ at, name, pairs, endings }: SyntaxOf<'SEND'>, computed: Computed): SendStep {
  const tag = at === null ? null : timeTagOf(at, computed)
  const command = commandOf(name, pairs, computed, !endings.includes('UNCHECKED'))
  if (tag && command.name === 'CDH_TIME_TAG') throw new InputError('a time tag cannot itself be time-tagged')
  const expect = endings.includes('NOWAIT') ? 'nothing' : endings.includes('EXPECT') ? 'rejected' : 'accepted'
  return { kind: 'send', command, at: tag, expect }
}

function uploadOf({ name, pairs, endings }: SyntaxOf<'UPLOAD'>, computed: Computed): UploadStep {
  const file = name.toUpperCase() === 'CALIBRATION' ? null : unquoted(withoutVariables(name))
  if (file === '')
    throw new InputError(
      'the file is missing; write UPLOAD file table=FRONT or BACK memory=RAM, EEPROM or BOTH',
    )
  const { table, memory } = uploadArguments(pairs, computed)
  const memories = memory === 'BOTH' ? MEMORIES : [memory]
  return { kind: 'upload', file, array: table, memories, isChecked: endings.length === 0 }
}

function waitOf(syntax: SyntaxOf<'WAIT'>, names: Names & Computed): Step {
  if ('duration' in syntax) return { kind: 'wait', durationS: durationOf(syntax.duration, names) }
  if ('time' in syntax) return { kind: 'waitForTime', timeS: parseTime(withoutVariables(syntax.time)) }
  const condition = conditionOf(syntax.condition, names)
  return { kind: 'until', condition, timeoutS: durationOf(syntax.timeout, names) }
}

function recordOf(syntax: SyntaxOf<'RECORD'>, { derivedNamed }: Names): Step {
  const names = syntax.names.map(withoutVariables).map((text) => {
    const name = text.toUpperCase()
    return isDerivedName(name) ? name : requireParameter(text)
  })
  const parameters = [...new Set(names)].map((name) =>
    isDerivedName(name) ? { name, derived: derivedNamed?.(name) ?? null } : name,
  )
  return { kind: 'record', parameters }
}

/** Any `$name` without a value is left as it is. */
export const withValues = (text: string, values: Computed['values']): string =>
  text.replace(VARIABLE, (written) => String(values?.get(variableName(written)) ?? written))

export function stepOf(syntax: LineSyntax, names: Names & Computed): Step {
  switch (syntax.keyword) {
    case 'SEND':
      return sendOf(syntax, names)
    case 'UPLOAD':
      return uploadOf(syntax, names)
    case 'WAIT':
      return waitOf(syntax, names)
    case 'CHECK': {
      const condition = conditionOf(syntax.condition, names)
      return { kind: 'check', condition, holdS: durationOf(syntax.duration ?? '0', names) }
    }
    case 'IF':
      return { kind: 'if', condition: conditionOf(syntax.condition, names) }
    case 'LET':
      return { kind: 'let', name: syntax.name, expression: expressionOf(syntax.expression, names) }
    case 'RECORD':
      return recordOf(syntax, names)
    case 'RECALIBRATE':
      return { kind: 'recalibrate' }
    case 'FAULT':
      return { kind: 'fault', fault: faultOf(syntax.name, syntax.pairs, names) }
    case 'CLEAR':
      return { kind: 'clear', name: requireName(withoutVariables(syntax.name), FAULT_NAMES, 'fault') }
    case 'PROMPT':
      return { kind: 'prompt', text: withValues(syntax.text, names.values) }
    default:
      throw notAStep(syntax.keyword)
  }
}

const notAStep = (keyword: string): InputError =>
  new InputError(`${keyword} is not a step by itself; write it out in a procedure`)

/** A line from the console's command line, where SEND is optional. */
export function parseCommandLine(line: string): Step {
  const text = typedLine(line)
  const syntax = parseLine(text, true)
  if (!STEP_KEYWORDS.includes(syntax.keyword)) throw notAStep(syntax.keyword)
  const [variable] = text.match(VARIABLE) ?? []
  if (variable === undefined) return stepOf(syntax, NO_NAMES)
  throw new InputError(`${quote(variable)} has a value only in a procedure`)
}

/** A line from the command line as a procedure has it, with its SEND written out. */
export function asProcedureLine(line: string): string {
  if (/[\r\n\u0085\u2028\u2029]/.test(line.trim()))
    throw new InputError('a step is one line; run several as a procedure')
  const text = typedLine(line)
  if (parseCommandLine(line).kind !== 'send') return text
  const reader = new Reader(text)
  readLine(reader, true)
  const at = reader.roles.indexOf('command')
  const { from = 0 } = reader.tokens[at] ?? {}
  return reader.tokens[at - 1]?.text === 'SEND' ? text : `${text.slice(0, from)}SEND ${text.slice(from)}`
}
