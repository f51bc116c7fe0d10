/** Reads what is typed in a field, by the same rules as the command line and procedures. */
import type { Field, Value } from '@shared/dictionary/fields'
import { parseValue } from '@shared/dictionary/values'
import { attempt } from '@shared/errors'
import { parseCommandLine, withDecimalPoint } from '@shared/procedure/step'

export function readField(name: string, field: Field, text: string): Value {
  return parseValue(name, field, withDecimalPoint(text))
}

/** With an empty `at` it runs on arrival. */
export const timedLine = (at: string, line: string): string =>
  at.trim() === '' ? line : `AT ${at.trim()} SEND ${line}`

/** Why `at` is neither a time nor a `+duration`, if it is not. */
export function timeFault(at: string): string | null {
  if (at.trim() === '') return null
  // A comment would hide the command from the parser.
  if (!/^\s*[+\d][^#]*$/.test(at))
    return 'give a UTC time, such as 2004-298T12:30:00, or a delay, such as +5m'
  return attempt(() => parseCommandLine(timedLine(at, 'NOOP'))).error?.message ?? null
}
