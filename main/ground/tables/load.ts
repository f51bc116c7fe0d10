/**
 * Takes a table into one memory in two round trips: all the blocks at once, then the commit with the dump behind it.
 * Housekeeping, not the answers, says what the spacecraft holds.
 */
import type { Command } from '@shared/dictionary/commands'
import { EEPROM_WRITE_DURATION_S } from '@shared/dictionary/hardware'
import type { CommandRecord } from '@shared/records/command'
import type { BlockStatus, LoadRecord } from '@shared/records/upload'
import { BLOCK_COUNT, BLOCK_WORDS, toBlocks } from '@shared/tables/blocks'
import { describeSticks, diffTables } from '@shared/tables/difference'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import type { Ground } from '../ground'
import { wait, waitUntil, type Task } from '../tasks'
import { describeLoss, loadGone, NO_UPLINK, silence } from './problems'
import { dumpBlockS, timeLeftS } from './time-left'
import { UploadProblem, type UploadRun } from './upload-run'

/** Tries in a row that may achieve nothing. */
export const MAX_TRIES = 12

export class Load {
  private readonly ground: Ground
  /** CDH_RESETS when the load was last seen to be in order. */
  private resets: number | null = null
  private tries = 0
  /** The last dump asked for. Any that the spacecraft made by `afterS` is older. */
  private dumpRequest: { record: CommandRecord; afterS: number } | null = null

  constructor(
    private readonly run: UploadRun,
    private readonly load: LoadRecord,
  ) {
    this.ground = run.ground
  }

  *perform(): Task {
    yield* this.fillBuffer()
    if (this.run.plan.holds) yield* this.hold()
    yield* this.commit()
    this.compare(yield* this.dump())
  }

  private *fillBuffer(): Task {
    const { run, load } = this
    const { read } = this.ground.telemetry
    const blocks = toBlocks(run.plan.words)
    const begin = { table: run.record.array, memory: load.memory, crc: run.record.crc }
    let isOpen = false
    for (let missing = blocks; missing.length > 0;) {
      this.enter('send')
      const [corrupt, resets] = [read('CDH_CORRUPT'), read('CDH_RESETS')]
      const opening: CommandRecord | null = isOpen ? null : run.send({ name: 'TBL_BEGIN', args: begin })
      const sent = missing.map((args) => run.send({ name: 'TBL_DATA', args }))
      const shown = missing.flatMap(({ first }) => load.blocks[first / BLOCK_WORDS] ?? [])
      for (const block of shown) block.sends++
      run.refresh = () => shown.forEach((block, at) => (block.status = blockStatus(sent, at, block.status)))
      yield* this.observe(opening ? [opening, ...sent] : sent)

      const wasOpen = isOpen || opening?.status === 'accepted'
      isOpen = run.isStaging(load) && read('TBL_STATE') === 'LOADING'
      const staged = isOpen ? (read('TBL_LOAD_BLOCKS') ?? 0) : 0
      load.blocks.forEach((block, at) => (block.status = staged & (1 << at) ? 'accepted' : 'lost'))
      if (wasOpen && !isOpen) throw loadGone(run, load, read('CDH_RESETS') !== resets)
      const left = blocks.filter((_, at) => !(staged & (1 << at)))
      if (left.length < missing.length) this.tries = 0
      missing = left
      if (missing.length === 0) break
      const damaged = (read('CDH_CORRUPT') ?? 0) - (corrupt ?? 0)
      run.note('caution', describeLoss(isOpen ? null : opening, missing, damaged))
      if (read('TBL_STATE') === 'WRITING') yield* wait(this.ground, EEPROM_WRITE_DURATION_S)
    }
    this.resets = read('CDH_RESETS')
    this.tries = 0
    run.note('standby', `All ${BLOCK_COUNT} blocks for ${load.memory} are in the staging buffer.`)
  }

  private *hold(): Task {
    const { record } = this.run
    this.load.step = 'commit'
    record.status = 'holding'
    while (record.status === 'holding') yield
  }

  private *commit(): Task {
    const { run, load, ground } = this
    const { read } = ground.telemetry
    const isEeprom = load.memory === 'EEPROM'
    const wasReset = (): boolean => read('CDH_RESETS') !== this.resets
    for (;;) {
      // A commit names no table, so it must not follow another load's TBL_BEGIN.
      if (!run.isStaging(load)) throw loadGone(run, load, wasReset())
      this.enter('commit')
      const enable = isEeprom ? [run.send({ name: 'EEPROM_WRITE', args: { state: 'ENABLED' } })] : []
      const commit = run.send({ name: 'TBL_COMMIT', args: {} })
      run.refresh = () => (load.hasCommitLeft ||= commit.flight !== null)
      if (isEeprom) {
        while (commit.status === 'queued') yield
        yield* wait(ground, EEPROM_WRITE_DURATION_S + 1)
      }
      yield* this.observe([...enable, commit, this.requestDump()])
      yield* waitUntil(ground, () => read('TBL_STATE') !== 'WRITING', ground.commanding.answerWaitS)
      if (!run.isStaging(load)) {
        // Either sign will do: the answer may be lost, and another CRC is for the dump to explain. After a reset
        // both are needed.
        const signs = [commit.status === 'accepted', run.isLoaded(load) && commit.status !== 'rejected']
        if (wasReset() ? signs.every(Boolean) : signs.some(Boolean)) break
        throw loadGone(run, load, wasReset())
      }
      const isProtected = isEeprom && read('TBL_EEPROM_WRITABLE') === 'NO'
      if (commit.status === 'rejected' && !isProtected)
        throw new UploadProblem(
          `the commit was rejected: ${commit.reason}`,
          'No table changed. Upload again.',
        )
      run.note(
        'caution',
        `${isProtected ? 'The write-enable' : 'The commit'} did not arrive; sending it again.`,
      )
      load.hasCommitLeft = false
    }
    this.tries = 0
    run.note('standby', `Committed to ${load.memory}.`)
  }

  private requestDump(): CommandRecord {
    const command: Command = {
      name: 'TBL_DUMP',
      args: { table: this.run.record.array, memory: this.load.memory },
    }
    this.dumpRequest = { record: this.run.send(command), afterS: this.run.heardS }
    return this.dumpRequest.record
  }

  private dumped(): number[] {
    const dump = this.ground.tables.lastDump(this.run.record.array, this.load.memory)
    const isNew = dump && this.dumpRequest && dump.timeS > this.dumpRequest.afterS
    return isNew ? dump.words.filter((word) => word !== null) : []
  }

  private *dump(): Task<PhaseTable> {
    const { run, load, ground } = this
    const blocksDown = (): number => Math.ceil(this.dumped().length / BLOCK_WORDS)
    for (;;) {
      // Another dump may be ahead of this one in the spacecraft's queue.
      let blocksToWait = 2 * BLOCK_COUNT
      while ((load.dumpedBlocks = blocksDown()) < BLOCK_COUNT) {
        this.enter('dump', false)
        if (load.dumpedBlocks === 0 && this.dumpRequest?.record.status !== 'accepted') break
        const patienceS = ground.commanding.answerWaitS + blocksToWait * dumpBlockS(ground)
        if (!(yield* waitUntil(ground, () => blocksDown() !== load.dumpedBlocks, patienceS))) break
        blocksToWait = 2
      }
      if (load.dumpedBlocks === BLOCK_COUNT) return this.dumped()
      run.note('caution', `${load.dumpedBlocks} of the dump's ${BLOCK_COUNT} blocks came down; asking again.`)
      load.dumpedBlocks = 0
      this.enter('dump')
      run.record.dueS += Math.round(2 * ground.telemetry.delayS)
      yield* this.observe([this.requestDump()])
    }
  }

  private compare(dumped: PhaseTable): void {
    const { run, load } = this
    load.step = 'compare'
    load.dumpedCrc = tableCrc(dumped)
    const [first, ...others] = diffTables(run.plan.words, dumped)
    if (first) {
      const more = others.length > 0 ? ` and ${others.length} more entries` : ''
      throw new UploadProblem(
        `the dump of ${load.memory} differs from the table at index ${first.index} (${describeSticks(first)})${more}`,
        'The memory changed after the commit, as by an upset or a reset. Upload again.',
      )
    }
    load.verifiedS = this.ground.timeS
    run.note(
      'normal',
      `The dump of ${load.memory} equals the table word for word, CRC ${formatWord(load.dumpedCrc)}.`,
    )
  }

  private enter(step: LoadRecord['step'], isTry = true): void {
    const { record } = this.run
    if (isTry && ++this.tries > MAX_TRIES)
      throw new UploadProblem(`the ${step} step was tried ${MAX_TRIES} times in vain`, NO_UPLINK)
    this.load.step = step
    const leftS = record.loads.reduce((sum, load) => sum + timeLeftS(this.ground, load), 0)
    record.dueS = this.ground.timeS + Math.ceil(leftS)
  }

  private *observe(records: readonly CommandRecord[]): Task {
    const isHeard = yield* this.run.observe(records)
    this.run.refresh()
    this.run.refresh = () => undefined
    if (!isHeard) throw silence(this.run, this.load)
  }
}

/** Commands arrive in order, so a block with no answer is lost once a later one has been answered. */
function blockStatus(sent: readonly CommandRecord[], at: number, before: BlockStatus): BlockStatus {
  const status = sent[at]?.status
  if (status === 'accepted') return 'accepted'
  if (status === 'queued') return before === 'lost' ? 'lost' : 'queued'
  if (status === 'cancelled' || status === 'refused') return 'unsent'
  const isOvertaken = sent.slice(at + 1).some(({ onBoardS }) => onBoardS !== null)
  return status === 'inFlight' && !isOvertaken ? 'inFlight' : 'lost'
}
