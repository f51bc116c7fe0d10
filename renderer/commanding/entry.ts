/** A command with its time, as a line for the command line's own parser. */
import { formatCommand } from '@shared/dictionary/command-text'
import { attempt } from '@shared/input/errors'
import { parseCommandLine, type SendStep } from '@shared/procedure/step'
import { formatIso } from '@shared/time/utc'

/** With an empty `at` it runs on arrival. */
export const timedLine = (at: string, line: string): string =>
  at.trim() === '' ? line : `AT ${at.trim()} SEND ${line}`

/** In full, as a procedure has it, without any ending. */
export function sendLine({ command, at }: Pick<SendStep, 'command' | 'at'>): string {
  const time = at && ('timeS' in at ? formatIso(at.timeS) : `+${at.afterS}`)
  return `${time === null ? '' : `AT ${time} `}SEND ${formatCommand(command)}`
}

/** Why `at` is neither a time nor a `+duration`, if it is not. */
export function timeFault(at: string): string | null {
  if (at.trim() === '') return null
  // A comment would hide the command from the parser.
  if (!/^[^#_]*\d[^#_]*$/.test(at))
    return 'give a UTC time, such as 2004-298T12:30:00, or a delay, such as +30m'
  return attempt(() => parseCommandLine(timedLine(at, 'NOOP'))).error?.message ?? null
}
