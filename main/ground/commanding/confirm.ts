import { isPending, type CommandRecord } from '@shared/records/command'
import { waitForNews } from '../coverage'
import type { Ground } from '../ground'
import type { Task } from '../tasks'

/**
 * Waits for a command's answer and, if it was accepted, for housekeeping from that cycle or later, so that a check
 * which follows sees its effect. Gives false if either did not come. A reset has no housekeeping to wait for.
 */
export function* confirmed(
  ground: Pick<Ground, 'timeS' | 'coverage' | 'evidence' | 'commanding'>,
  record: CommandRecord,
): Task<boolean> {
  while (isPending(record)) yield
  const { status, command, onBoardS } = record
  if (status !== 'accepted' || onBoardS === null) return false
  if (command.name === 'CDH_RESET') return true
  const hasFollowed = (): boolean => ground.evidence.follows(onBoardS)
  return yield* waitForNews(ground, hasFollowed, ground.commanding.answerWaitS)
}
