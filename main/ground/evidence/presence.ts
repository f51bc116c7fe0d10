/** Whether a command that was stored is still on board, until the spacecraft's log tells its fate. */
import type { LogEntryKind, ParameterReader } from '@shared/dictionary/telemetry'
import { mayPrecede, storedRunOf, surelyFollows, type Run } from '../commanding/runs'
import type { Finding } from './effect'
import type { Evidence, Verdict } from './evidence'
import { resetByCount } from './resets'

export const ASK_AGAIN = "the spacecraft's command log will settle it, and a NOOP has that sent again"
export const ERASED_BY: Partial<Record<LogEntryKind, string>> = {
  CANCELLED: 'CDH_CANCEL_TAG removed it',
  CLEARED: 'CDH_CLEAR_TAGS removed it',
  RESET: 'the processor reset before its time',
}

export interface StoreNews {
  evidence: Pick<Evidence, 'madeS' | 'follows' | 'resetAfter' | 'resetWithin'>
  read: ParameterReader
  runs: readonly Run[]
  /** Those of the runs that can erase a stored command. */
  erasers: readonly Run[]
}

export const isEraser = ({ command: { name } }: Run): boolean =>
  name === 'CDH_CLEAR_TAGS' || name === 'CDH_CANCEL_TAG' || name === 'CDH_RESET'

function resetSince(storing: Run, { evidence, read, runs }: StoreNews): Verdict {
  const heldS = storing.record.stored?.heldS
  if (heldS !== undefined) return evidence.resetAfter(heldS)
  const byTime = evidence.resetWithin(storing.earliestS, storing.latestS)
  if (byTime !== 'unknown') return byTime
  const heardS = evidence.madeS()
  const since = runs.filter(({ earliestS }) => earliestS <= heardS)
  return resetByCount(storing, since, heardS, read('CDH_ACCEPTED') ?? 0)
}

/** `storing` is the arrival of a time tag that was accepted. */
export function presenceOf(storing: Run, news: StoreNews): Finding {
  const { evidence, read } = news
  const { tag, heldS = -Infinity } = storing.record.stored ?? {}
  const due = storedRunOf(storing.record) ?? storing
  const threats = news.erasers.filter((eraser) => {
    const { name, args } = eraser.command
    const isAimed = name !== 'CDH_CANCEL_TAG' || (tag ?? args.tag) === args.tag
    return isAimed && eraser.latestS > heldS && mayPrecede(storing, eraser) && mayPrecede(eraser, due)
  })
  const sure = threats.find(
    (eraser) =>
      surelyFollows(eraser, storing, Infinity) &&
      !mayPrecede(due, eraser) &&
      (eraser.command.name !== 'CDH_CANCEL_TAG' || tag !== undefined),
  )
  if (sure) return { effect: 'erased', reason: `${sure.command.name} removed it` }

  const reset = resetSince(storing, news)
  if (evidence.follows(storing.record.onBoardS ?? Infinity) && !evidence.follows(due.earliestS)) {
    if (reset === 'yes') return { effect: 'erased', reason: ERASED_BY.RESET ?? null }
    if (read('CDH_TAGS') === 0) return { effect: 'erased', reason: 'the store was empty before its time' }
  }
  const cause =
    reset === 'no'
      ? threats.find((eraser) => eraser.isSure || evidence.follows(eraser.earliestS))?.command.name
      : 'a reset'
  return cause
    ? { effect: 'unknown', reason: `${cause} may have erased it; ${ASK_AGAIN}` }
    : { effect: 'stored', reason: null }
}
