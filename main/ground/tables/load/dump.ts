/** Reads the memory back, and compares it with the table word for word. */
import { runTimeS, type CommandRecord } from '@shared/records/command'
import { BLOCK_COUNT, BLOCK_WORDS } from '@shared/tables/blocks'
import { describeSticks, diffTables } from '@shared/tables/difference'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import { waitForNews } from '../../coverage'
import type { Task } from '../../tasks'
import { UploadProblem } from '../upload-run'
import type { Load } from './load'
import { dumpBlockS } from './time-left'

interface Dumped {
  timeS: number
  words: PhaseTable
}

export function requestDump({ run, record }: Load): CommandRecord {
  return run.send({ name: 'TBL_DUMP', args: { table: run.record.array, memory: record.memory } })
}

/** `request` has been sent and observed, if there is one. */
export function* verifyByDump(load: Load, request: CommandRecord | null): Task {
  const { run, record } = load
  for (;;) {
    if (!request) {
      load.attempt('dump')
      run.record.dueS += Math.round(2 * run.ground.telemetry.delayS)
      yield* load.observe([(request = requestDump(load))])
    }
    const dump = yield* receive(load, request)
    if (dump) return compare(load, dump)
    run.note('caution', `${record.dumpedBlocks} of the dump's ${BLOCK_COUNT} blocks came down; asking again.`)
    record.dumpedBlocks = 0
    request = null
  }
}

/** As much as has come of a dump made no earlier than the request ran. */
function dumpedFor({ run, record }: Load, request: CommandRecord): Dumped | null {
  const dump = run.ground.dumps.last(run.record.array, record.memory)
  if (!dump || dump.timeS < (runTimeS(request) ?? Infinity)) return null
  return { timeS: dump.timeS, words: dump.words.filter((word) => word !== null) }
}

/** Gives null once no more of it can be expected. */
function* receive(load: Load, request: CommandRecord): Task<Dumped | null> {
  const { record } = load
  const { ground } = load.run
  const blocksDown = (): number => Math.ceil((dumpedFor(load, request)?.words.length ?? 0) / BLOCK_WORDS)
  // Another dump may be ahead of this one in the spacecraft's queue.
  let blocksToWait = 2 * BLOCK_COUNT
  while ((record.dumpedBlocks = blocksDown()) < BLOCK_COUNT) {
    load.enter('dump')
    if (record.dumpedBlocks === 0 && request.status !== 'accepted') return null
    const patienceS = ground.commanding.answerWaitS + blocksToWait * dumpBlockS(ground)
    if (!(yield* waitForNews(ground, () => blocksDown() !== record.dumpedBlocks, patienceS))) return null
    blocksToWait = 2
  }
  return dumpedFor(load, request)
}

function compare({ run, record }: Load, { timeS, words }: Dumped): void {
  record.step = 'compare'
  record.dumpedCrc = tableCrc(words)
  record.dumpedS = timeS
  const [first, ...others] = diffTables(run.plan.words, words)
  if (first) {
    const more = others.length > 0 ? ` and ${others.length} more entries` : ''
    throw new UploadProblem(
      `the dump of ${record.memory} differs from the table at index ${first.index} (${describeSticks(first)})${more}`,
      'The memory changed after the commit, as by an upset or a reset. Upload again.',
    )
  }
  record.verifiedS = run.ground.timeS
  run.note(
    'normal',
    `The dump of ${record.memory} equals the table word for word, CRC ${formatWord(record.dumpedCrc)}.`,
  )
}
