/** One step, from one line of a procedure or from the console's command line. */
import { parseCommand, parseFault, splitPairs, splitWords } from '../dictionary/command-text'
import { COMMAND_NAMES, COMMANDS, type Command } from '../dictionary/commands'
import { FAULT_NAMES, type Fault, type FaultName } from '../dictionary/faults'
import type { ParameterName } from '../dictionary/telemetry'
import { parseValue } from '../dictionary/values'
import { InputError } from '../input/errors'
import { ARRAYS, MEMORIES, type ArrayName, type Memory } from '../dictionary/hardware'
import { findName, keysOf, quote, requireName } from '../text/names'
import { plainTyped, typedLine, unquoted } from '../text/typed'
import { DAY_S, formatIso, parseDuration, parseTime } from '../time/utc'
import { parseCondition, requireParameter, type Condition } from './condition'
import { MAX_DURATION_DAYS } from './limits'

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
}

export type Step =
  | SendStep
  | UploadStep
  | { kind: 'wait'; durationS: number }
  | { kind: 'check'; condition: Condition }
  | { kind: 'until'; condition: Condition; timeoutS: number }
  | { kind: 'record'; parameters: ParameterName[] }
  | { kind: 'recalibrate' }
  | { kind: 'fault'; fault: Fault }
  | { kind: 'clear'; name: FaultName }
  | { kind: 'prompt'; text: string }

export const UPLOAD_ARGUMENTS = { table: ARRAYS, memory: [...MEMORIES, 'BOTH'] } as const

/** Each takes the words after its keyword, and the same as they were typed. */
const PARSERS = {
  SEND: (words) => parseSend(words, null),
  AT: (words) => parseAt(words, false),
  WAIT: parseWait,
  CHECK: (words) => ({ kind: 'check', condition: parseCondition(words.join(' ')) }),
  RECORD: parseRecord,
  UPLOAD: (_, text) => parseUpload(text),
  RECALIBRATE: (_, text) => {
    if (text !== '') throw new InputError(`RECALIBRATE takes no arguments, but has ${quote(text)}`)
    return { kind: 'recalibrate' }
  },
  FAULT: (words) => ({ kind: 'fault', fault: parseFault(words.join(' ')) }),
  CLEAR: parseClear,
  PROMPT: (_, text) => {
    if (text === '') throw new InputError('PROMPT needs the text to show')
    return { kind: 'prompt', text }
  },
} satisfies Record<string, (words: string[], text: string) => Step>

export const STEP_KEYWORDS = keysOf(PARSERS)
/** These shape a procedure, and are not steps that run. */
export const STRUCTURE_KEYWORDS = ['SCENARIO', 'FOR', 'END'] as const

const isWord = (word: string | undefined, keyword: string): boolean => word?.toUpperCase() === keyword

const wordsOf = (text: string): string[] => splitWords(plainTyped(text))

/** A line of a procedure, without its comment. */
export function parseStep(text: string): Step {
  const [written = ''] = splitWords(text)
  const [first, rest] = [plainTyped(written), text.trim().slice(written.length).trim()]
  const command = findName(first, COMMAND_NAMES)
  if (command) throw new InputError(`${command} is a command; write SEND ${command}`)
  const keyword = findName(first, STEP_KEYWORDS)
  if (keyword) return PARSERS[keyword](keyword === 'PROMPT' ? [] : wordsOf(rest), rest)
  const structure = requireName(first, [...STEP_KEYWORDS, ...STRUCTURE_KEYWORDS], 'step')
  throw new InputError(`${structure} is not a step by itself; write it out in a procedure`)
}

/** A line from the console's command line, where SEND is optional. */
export function parseCommandLine(line: string): Step {
  const text = typedLine(line)
  const [first] = splitWords(text)
  if (first === undefined) throw new InputError('type a command or a step')
  const name = requireName(first, [...COMMAND_NAMES, ...STEP_KEYWORDS, ...STRUCTURE_KEYWORDS], 'command')
  if (name === 'AT') return parseAt(wordsOf(text).slice(1), true)
  return name in COMMANDS ? parseSend(wordsOf(text), null) : parseStep(text)
}

function parseSend(words: string[], at: TimeTag | null): SendStep {
  const endingAt = words.findIndex((word) => isWord(word, 'NOWAIT') || isWord(word, 'EXPECT'))
  const command = parseCommand((endingAt < 0 ? words : words.slice(0, endingAt)).join(' '))
  if (at && command.name === 'CDH_TIME_TAG') throw new InputError('a time tag cannot itself be time-tagged')
  if (endingAt < 0) return { kind: 'send', command, at, expect: 'accepted' }
  const ending = words.slice(endingAt).join(' ')
  if (isWord(ending, 'NOWAIT')) return { kind: 'send', command, at, expect: 'nothing' }
  if (isWord(ending, 'EXPECT REJECTED')) return { kind: 'send', command, at, expect: 'rejected' }
  throw new InputError(`a command may end in NOWAIT or in EXPECT REJECTED, not in ${quote(ending)}`)
}

function parseAt(words: string[], isSendOptional: boolean): SendStep {
  // A time may hold a space, so it runs up to whatever starts the command.
  const startsCommand = (word: string): boolean =>
    isWord(word, 'SEND') || (isSendOptional && (/^[a-z]+_/i.test(word) || !!findName(word, COMMAND_NAMES)))
  const sendAt = words.findIndex(startsCommand)
  if (sendAt < 1) throw new InputError('write AT, a UTC time or +duration, and then SEND and the command')
  const command = words.slice(isWord(words[sendAt], 'SEND') ? sendAt + 1 : sendAt)
  return parseSend(command, parseTimeTag(words.slice(0, sendAt).join(' ')))
}

function parseTimeTag(text: string): TimeTag {
  if (text.startsWith('+')) return { afterS: Math.ceil(durationOf('AT +', splitWords(text.slice(1)))) }
  return { timeS: Number(parseValue('time', COMMANDS.CDH_TIME_TAG.args.time, formatIso(parseTime(text)))) }
}

function durationOf(keyword: string, words: string[]): number {
  if (words.length === 0) throw new InputError(`${keyword} needs a duration, such as 90, 90s, 15m, 2h or 1d`)
  const durationS = parseDuration(words.join(' '))
  if (durationS <= MAX_DURATION_DAYS * DAY_S) return durationS
  throw new InputError(`a duration must be from 0 to ${MAX_DURATION_DAYS}d, not ${quote(words.join(' '))}`)
}

function parseWait(words: string[]): Step {
  if (!isWord(words[0], 'UNTIL')) return { kind: 'wait', durationS: durationOf('WAIT', words) }
  const timeoutAt = words.findIndex((word) => isWord(word, 'TIMEOUT'))
  if (timeoutAt < 0) throw new InputError('WAIT UNTIL must end in TIMEOUT and a duration, such as TIMEOUT 1m')
  return {
    kind: 'until',
    condition: parseCondition(words.slice(1, timeoutAt).join(' ')),
    timeoutS: durationOf('TIMEOUT', words.slice(timeoutAt + 1)),
  }
}

function parseRecord(words: string[]): Step {
  const names = words.flatMap((word) => word.split(',')).filter(Boolean)
  if (names.length === 0) throw new InputError('RECORD needs at least one parameter')
  return { kind: 'record', parameters: [...new Set(names.map(requireParameter))] }
}

function parseClear([name, extra]: string[]): Step {
  if (name === undefined) throw new InputError('name a fault')
  const fault = requireName(name, FAULT_NAMES, 'fault')
  if (extra !== undefined) throw new InputError(`CLEAR takes the fault's name alone, but has ${quote(extra)}`)
  return { kind: 'clear', name: fault }
}

/** The file's name may hold spaces, so it runs up to the first argument. */
function parseUpload(text: string): UploadStep {
  const argumentsAt = text.search(/(?<=^|\s)\w+\s*=/)
  const written = (argumentsAt < 0 ? text : text.slice(0, argumentsAt)).trim()
  const file = isWord(written, 'CALIBRATION') ? null : unquoted(written)
  const form = 'write UPLOAD file table=FRONT or BACK memory=RAM, EEPROM or BOTH'
  if (file === '') throw new InputError(`the file is missing; ${form}`)
  const given = new Map<string, string>()
  for (const pair of argumentsAt < 0 ? [] : splitPairs(plainTyped(text.slice(argumentsAt)))) {
    const [key = '', ...value] = pair.split('=')
    const name = requireName(key, keysOf(UPLOAD_ARGUMENTS), 'UPLOAD argument')
    if (given.has(name)) throw new InputError(`${name} is given twice`, { field: name })
    given.set(name, value.join('='))
  }
  const choose = <Label extends string>(name: string, labels: readonly Label[]): Label => {
    const value = given.get(name)
    if (value === undefined) throw new InputError(`${name} is missing; ${form}`, { field: name })
    return requireName(value, labels, name)
  }
  const array = choose('table', UPLOAD_ARGUMENTS.table)
  const memory = choose('memory', UPLOAD_ARGUMENTS.memory)
  return { kind: 'upload', file, array, memories: memory === 'BOTH' ? MEMORIES : [memory] }
}
