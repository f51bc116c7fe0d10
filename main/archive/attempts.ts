import type { Attempt } from '@shared/api/archive'
import { END_OF_TIME_S, type Line, type Segment } from './database'

/** From the first attempt to this one. A parent always has the lower number. */
export function lineOf(attempts: readonly Attempt[], id: number): Line {
  const line: Segment[] = []
  let wanted: number | null = id
  let untilS = END_OF_TIME_S
  for (const attempt of [...attempts].reverse()) {
    if (attempt.id !== wanted) continue
    line.unshift({ attempt: attempt.id, afterS: attempt.forkS, untilS })
    wanted = attempt.parent
    untilS = attempt.forkS
  }
  if (wanted !== null) throw new Error(`attempt ${wanted} is missing`)
  return line
}

/** The attempt in which that second of the line was flown. */
export function attemptAt(line: Line, timeS: number): number {
  return line.findLast(({ afterS }) => afterS <= timeS)?.attempt ?? 1
}
