/** The grammar of a line. Names and values are kept as written: what they mean is judged afterwards. */
import { COMMAND_NAMES, COMMANDS } from '../../dictionary/commands'
import { InputError } from '../../input/errors'
import { findTypedName, keysOf, quote, requireName } from '../../text/names'
import {
  CONDITION_FORM,
  readCondition,
  readExpression,
  type ConditionSyntax,
  type ExpressionSyntax,
} from './formulas'
import { readEndings, readFileName, readPairs, type Ending, type Pair } from './pairs'
import { hint, Reader } from './reader'

/** Each keyword, and what follows it. */
export const FORMS = {
  SEND: 'command name=value … [EXPECT REJECTED | NOWAIT] [UNCHECKED]',
  AT: 'time | +duration SEND command …',
  WAIT: 'duration | UNTIL time | UNTIL condition TIMEOUT duration',
  CHECK: 'condition [FOR duration]',
  RECORD: 'parameter …',
  UPLOAD: 'file table=… memory=… [UNCHECKED]',
  RECALIBRATE: '',
  FAULT: 'name name=value …',
  CLEAR: 'fault',
  PROMPT: 'text for the operator',
  LET: 'name = expression',
  IF: 'condition',
  ELSE: '',
  FOR: 'name FROM a TO b [STEP s] | name IN x y …',
  ON: 'FAIL',
  END: '',
  CALL: 'procedure name=value …',
  SCENARIO: 'name',
  STRICT: '',
  PARAM: 'name [= default]',
}
export type Keyword = keyof typeof FORMS
export const KEYWORDS = keysOf(FORMS)
/** Those that can stand alone, as on the console's command line. */
export const STEP_KEYWORDS = KEYWORDS.slice(0, KEYWORDS.indexOf('LET'))

export type LoopSyntax = { from: string; to: string; step: string | null } | { values: string }

export type LineSyntax =
  | { keyword: 'SEND'; at: string | null; name: string; pairs: Pair[]; endings: Ending[] }
  | { keyword: 'UPLOAD'; name: string; pairs: Pair[]; endings: Ending[] }
  | { keyword: 'FAULT'; name: string; pairs: Pair[] }
  | { keyword: 'CALL'; name: string; pairs: Pair[] }
  | { keyword: 'WAIT'; duration: string }
  | { keyword: 'WAIT'; time: string }
  | { keyword: 'WAIT'; condition: ConditionSyntax; timeout: string }
  | { keyword: 'CHECK'; condition: ConditionSyntax; duration: string | null }
  | { keyword: 'IF'; condition: ConditionSyntax }
  | { keyword: 'RECORD'; names: string[] }
  | { keyword: 'CLEAR'; name: string }
  | { keyword: 'SCENARIO'; name: string }
  | { keyword: 'PROMPT'; text: string }
  | { keyword: 'LET'; name: string; expression: ExpressionSyntax }
  | { keyword: 'PARAM'; name: string; initial: string | null }
  | { keyword: 'FOR'; name: string; loop: LoopSyntax }
  | { keyword: 'RECALIBRATE' | 'STRICT' | 'ON' | 'ELSE' | 'END' }

const DURATION = 'a duration, such as 90, 90s, 15m, 2h or 1d'
const LOOP_FORM = 'write FOR name FROM a TO b, with STEP s if it is not 1, or FOR name IN x y z'

function required<Found>(found: Found | '' | undefined, reason: string): Found {
  if (found === '' || found === undefined) throw new InputError(reason)
  return found
}

function readDuration(reader: Reader, keyword: string): string {
  reader.need(hint(DURATION))
  return required(reader.upTo('value'), `${keyword} needs ${DURATION}`)
}

function readNamed(reader: Reader, kind: 'command' | 'fault'): string {
  reader.need({ kind })
  return required(reader.name('command'), `name a ${kind}`)
}

function readNewName(reader: Reader, keyword: Keyword): string {
  reader.need(hint('a name for the value, such as i'))
  const name = reader.name('variable')
  if (/^[a-z_]\w*$/i.test(name)) return name.toLowerCase()
  throw new InputError(keyword === 'FOR' ? LOOP_FORM : `write ${keyword} ${FORMS[keyword]}`)
}

function readSend(reader: Reader, at: string | null, name = readNamed(reader, 'command')): LineSyntax {
  const pairs = readPairs(reader, { keyword: 'SEND', name })
  return { keyword: 'SEND', at, name, pairs, endings: readEndings(reader, 'SEND') }
}

function readAt(reader: Reader, isSendOptional: boolean): LineSyntax {
  reader.need(hint('a UTC time such as 2004-298T12:30:00, or +duration'))
  // A time may hold spaces, so it runs up to whatever starts the command.
  const isCommand = (text: string): boolean => isSendOptional && (text in COMMANDS || /^[A-Z]+_/.test(text))
  const at = reader.run('value', ({ text, isSpaced }) => !isSpaced || (text !== 'SEND' && !isCommand(text)))
  if (at === '' || (!reader.keyword('SEND') && reader.isAtEnd))
    throw new InputError('write AT, a UTC time or +duration, and then SEND and the command')
  return readSend(reader, at)
}

function readWait(reader: Reader): LineSyntax {
  if (!reader.keyword('UNTIL')) return { keyword: 'WAIT', duration: readDuration(reader, 'WAIT') }
  if (/^\d/.test(reader.peek()?.text ?? '')) return { keyword: 'WAIT', time: reader.upTo('value', 'TIMEOUT') }
  const condition = readCondition(reader)
  if (reader.keyword('TIMEOUT'))
    return { keyword: 'WAIT', condition, timeout: readDuration(reader, 'TIMEOUT') }
  reader.end(CONDITION_FORM)
  throw new InputError('WAIT UNTIL must end in TIMEOUT and a duration, such as TIMEOUT 1m')
}

function readRecord(reader: Reader): LineSyntax {
  const names: string[] = []
  while (!reader.isAtEnd) if (!reader.take([','])) names.push(reader.name('parameter'))
  reader.allow({ kind: 'parameter', except: names })
  if (names.length === 0) throw new InputError('RECORD needs at least one parameter')
  return { keyword: 'RECORD', names }
}

function readLoop(reader: Reader): LoopSyntax {
  const bound = (...next: string[]): string => {
    reader.need(hint('a number'))
    return required(reader.upTo('value', ...next), LOOP_FORM)
  }
  if (required(reader.keyword('FROM', 'IN'), LOOP_FORM) === 'IN') return { values: reader.upTo('value') }
  const from = bound('TO')
  required(reader.keyword('TO'), LOOP_FORM)
  const to = bound('STEP', 'BY')
  return { from, to, step: reader.keyword('STEP') ? bound() : null }
}

function readRest(reader: Reader, keyword: Keyword, isSendOptional: boolean): LineSyntax {
  switch (keyword) {
    case 'SEND':
      return readSend(reader, null)
    case 'AT':
      return readAt(reader, isSendOptional)
    case 'WAIT':
      return readWait(reader)
    case 'CHECK': {
      const condition = readCondition(reader)
      return { keyword, condition, duration: reader.keyword('FOR') ? readDuration(reader, 'FOR') : null }
    }
    case 'IF':
      return { keyword, condition: readCondition(reader) }
    case 'RECORD':
      return readRecord(reader)
    case 'UPLOAD': {
      const name = readFileName(reader, 'table')
      const pairs = readPairs(reader, { keyword, name })
      return { keyword, name, pairs, endings: readEndings(reader, keyword) }
    }
    case 'CALL': {
      const name = required(readFileName(reader, 'procedure'), 'CALL needs the name of a procedure')
      return { keyword, name, pairs: readPairs(reader, { keyword, name }) }
    }
    case 'FAULT': {
      const name = readNamed(reader, 'fault')
      return { keyword, name, pairs: readPairs(reader, { keyword, name }) }
    }
    case 'CLEAR':
      return { keyword, name: readNamed(reader, 'fault') }
    case 'PROMPT':
      return { keyword, text: required(reader.upTo('prose'), 'PROMPT needs the text to show') }
    case 'SCENARIO':
      reader.need({ kind: 'scenario' })
      return { keyword, name: required(reader.upTo('prose'), 'SCENARIO needs a name') }
    case 'LET': {
      const name = readNewName(reader, keyword)
      required(reader.keyword('='), `write LET ${FORMS.LET}`)
      return { keyword, name, expression: readExpression(reader) }
    }
    case 'PARAM': {
      const name = readNewName(reader, keyword)
      const initial = reader.take(['=']) && required(reader.upTo('value'), 'a default must follow =')
      return { keyword, name, initial: initial ?? null }
    }
    case 'FOR':
      return { keyword, name: readNewName(reader, keyword), loop: readLoop(reader) }
    case 'ON':
      required(reader.keyword('FAIL'), 'write ON FAIL')
      return { keyword }
    default:
      return { keyword }
  }
}

/** What to say of words that are left over. */
function formOf({ keyword }: LineSyntax): string {
  if (keyword === 'CHECK' || keyword === 'IF') return CONDITION_FORM
  if (keyword === 'CLEAR') return "CLEAR takes the fault's name alone"
  if (keyword === 'FOR') return LOOP_FORM
  return FORMS[keyword] === '' ? `${keyword} stands alone on its line` : `write ${keyword} ${FORMS[keyword]}`
}

function readStart(reader: Reader, isSendOptional: boolean): LineSyntax {
  const keyword = reader.take(KEYWORDS, 'keyword')
  if (keyword) return readRest(reader, keyword, isSendOptional)
  const name = reader.name('command')
  const command = findTypedName(name, COMMAND_NAMES)
  if (command && isSendOptional) return readSend(reader, null, name)
  if (command) throw new InputError(`${command} is a command; write SEND ${command}`)
  const meant = isSendOptional
    ? requireName(name, [...COMMAND_NAMES, ...KEYWORDS], 'command')
    : requireName(name, KEYWORDS, 'step')
  throw new InputError(`unknown step ${quote(name)}; did you mean ${meant}?`)
}

/** The line is without its comment. On the console's command line, SEND is optional. */
export function readLine(reader: Reader, isSendOptional = false): LineSyntax {
  reader.need({ kind: 'step' })
  if (reader.isAtEnd) throw new InputError('type a command or a step')
  const syntax = readStart(reader, isSendOptional)
  reader.end(formOf(syntax))
  return syntax
}

export const parseLine = (text: string, isSendOptional = false): LineSyntax =>
  readLine(new Reader(text), isSendOptional)
