import { InputError } from '@shared/input/errors'
import type { OnProgress } from './state-table'

/** No line of either format comes near this. */
const MAX_LINE_LENGTH = 4000
/** Progress is told once in this many. */
export const PROGRESS_CHARACTERS = 1_000_000

/** Gives `take` each line that is not blank, trimmed, and adds the line's number to its refusal. */
export function forEachLine(
  text: string,
  onProgress: OnProgress | undefined,
  take: (line: string) => void,
): void {
  let number = 0
  try {
    // Splitting the whole of a 200 MB file at once would double its memory.
    for (let from = 0; from < text.length;) {
      const newline = text.indexOf('\n', from)
      const to = newline < 0 ? text.length : newline
      const line = text.slice(from, to).trim()
      number++
      if (to % PROGRESS_CHARACTERS <= to - from) onProgress?.(to / text.length)
      from = to + 1
      if (line.length > MAX_LINE_LENGTH && !line.startsWith('COMMENT'))
        throw new InputError(
          'this line is too long for a table; if it is JSON, remove what stands before its {',
        )
      if (line !== '') take(line)
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { line: number }) : error
  }
}
