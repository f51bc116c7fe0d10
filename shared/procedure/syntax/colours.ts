/** The part that each stretch of a line plays, as the parser saw it. */
import { attempt } from '../../input/errors'
import { typedLine } from '../../text/typed'
import { MAX_LINE_CHARACTERS } from '../limits'
import { readLine } from './lines'
import { Reader, type Role } from './reader'

export interface Stretch {
  from: number
  to: number
  role: Role | 'comment'
}

/** In order. What the parser could not reach, or has no name for, is left out. */
export function stretchesOf(line: string): Stretch[] {
  if (line.length > MAX_LINE_CHARACTERS) return []
  const text = typedLine(line)
  const start = line.indexOf(text)
  // Invisible characters were taken out of it, so its places are not the line's.
  if (start < 0) return []
  const reader = new Reader(text)
  attempt(() => readLine(reader))
  const stretches = reader.tokens.flatMap(({ kind, text: word, from, to }, at): Stretch[] => {
    const role =
      kind === 'variable' || (kind === 'word' && word.includes('$')) ? 'variable' : reader.roles[at]
    return role ? [{ from: start + from, to: start + to, role }] : []
  })
  const commentAt = line.indexOf('#', start + text.length)
  return commentAt < 0 ? stretches : [...stretches, { from: commentAt, to: line.length, role: 'comment' }]
}
