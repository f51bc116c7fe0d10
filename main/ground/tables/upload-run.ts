/** An upload under way: its record, the commands that it has sent, and the operator's hand on it. */
import type { Command } from '@shared/dictionary/commands'
import type { StatusLevel } from '@shared/dictionary/events'
import type { FaultName } from '@shared/dictionary/faults'
import { MEMORIES, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { isPending, type CommandRecord } from '@shared/records/command'
import type { LoadRecord, UploadRecord } from '@shared/records/upload'
import { BLOCK_COUNT } from '@shared/tables/blocks'
import type { Calibration } from '@shared/tables/calibration'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { waitForNews } from '../coverage'
import type { Ground } from '../ground'
import type { Task } from '../tasks'
import type { UploadCheck } from './check'
import type { UploadInHand } from './knowledge'
import { holdsTable } from './lapses'

export type UploadGround = Pick<
  Ground,
  | 'timeS'
  | 'link'
  | 'telemetry'
  | 'evidence'
  | 'coverage'
  | 'commanding'
  | 'timeTags'
  | 'dumps'
  | 'tables'
  | 'apply'
>

export interface UploadPlan {
  array: ArrayName
  memories: readonly Memory[]
  words: PhaseTable
  /** For the memory map and the report, such as the file's. */
  name?: string | undefined
  /** What the table is checked by. By default the ground's. */
  calibration?: Calibration | undefined
  /** Waits for the operator before each commit. */
  holds?: boolean | undefined
  /** The interrupted upload to take up. What is already on board is not sent again. */
  resumes?: number | undefined
  /** Only kept in the record, for whoever must clear it. The upload has to find out by telemetry. */
  trouble?: FaultName | undefined
}

/** Ends an upload that cannot go on. */
export class UploadProblem extends Error {
  constructor(
    cause: string,
    readonly wayOut: string,
  ) {
    super(cause)
  }
}

/** Covers the error in the ground's idea of the light time. */
const ARRIVAL_MARGIN_S = 2

/** The cycle by which it ran, or should have. */
const doneByS = ({ onBoardS, flight }: CommandRecord): number =>
  onBoardS ?? (flight?.arrivalS ?? Infinity) + ARRIVAL_MARGIN_S

export class UploadRun implements UploadInHand {
  readonly record: UploadRecord
  readonly commands: CommandRecord[] = []
  isAbortWanted = false
  /** Brings the record up to date with the commands in flight. Each step sets its own. */
  refresh: (() => void) | null = null
  /** The operator has let this load's commit go, and a lost one goes again without asking. */
  isReleased = false
  /** The last commit that a hold called back. */
  recalled: CommandRecord | null = null
  private published: string | null = null

  constructor(
    readonly ground: UploadGround,
    readonly plan: UploadPlan,
    check: UploadCheck,
  ) {
    const { tables, timeS } = ground
    const { array, words, name, holds = false, resumes, trouble } = plan
    const crc = tableCrc(words)
    // RAM goes first, so that a table which drops the link is never made permanent.
    const loads = MEMORIES.filter((memory) => plan.memories.includes(memory)).map((memory) =>
      this.newLoad(memory),
    )
    ground.apply({ kind: 'table', words, array, ...(name === undefined ? {} : { name }) })
    this.record = {
      id: (tables.uploads.at(-1)?.id ?? 0) + 1,
      name: name ?? tables.groundCopy(array).table.name,
      array,
      crc,
      status: 'running',
      passedCheck: check.passed,
      startedS: timeS,
      dueS: timeS,
      endedS: null,
      loads,
      notes: [],
      problem: null,
      holds,
      ownsBuffer: true,
      ...(resumes && { resumes }),
      ...(trouble && { trouble }),
    }
    this.note(check.passed ? 'normal' : 'caution', check.text)
  }

  note(level: StatusLevel, text: string): void {
    this.record.notes.push({ timeS: this.ground.timeS, level, text })
  }

  /** As an input to the ground, so that a replay shows the upload as it went. */
  publish(): void {
    this.refresh?.()
    const json = JSON.stringify(this.record)
    if (json !== this.published)
      this.ground.apply({ kind: 'table', upload: JSON.parse(json) as UploadRecord })
    this.published = json
  }

  send(command: Command): CommandRecord {
    const record = this.ground.commanding.send(command, 'upload')
    this.commands.push(record)
    return record
  }

  cancelQueued(): void {
    for (const { id, status } of this.commands)
      if (status === 'queued') this.ground.apply({ kind: 'cancel', id })
  }

  /** Calls back a commit that is still queued, and has the next one wait even if it was released. */
  holdAgain(): void {
    this.isReleased = false
    const commit = this.commands.at(-1)
    if (commit?.command.name !== 'TBL_COMMIT' || commit.status !== 'queued') return
    this.cancelQueued()
    this.record.status = 'holding'
    this.recalled = commit
  }

  /** Whether housekeeping shows the table memory as it was after that cycle. */
  isShownSince(causeS = -Infinity): boolean {
    const { evidence } = this.ground
    return evidence.follows(causeS) && !evidence.doubt('TBL_STATE')
  }

  /** Whether a command has left whose outcome housekeeping cannot show yet. */
  get hasUnseen(): boolean {
    return this.commands.some((record) => record.flight && !this.ground.evidence.follows(doneByS(record)))
  }

  /** Gives false if telemetry stays away. */
  *awaitTelemetry(isShown: () => boolean): Task<boolean> {
    return yield* waitForNews(this.ground, isShown, 2 * this.ground.commanding.answerWaitS)
  }

  /**
   * Waits for housekeeping that shows what became of these commands, and gives false if none comes. It tells a lost
   * command from a lost answer, and sooner than a time-out would.
   */
  *observe(records: readonly CommandRecord[]): Task<boolean> {
    const isSeen = (): boolean => {
      const cancelled = records.find(({ status }) => status === 'cancelled')
      if (cancelled) throw new UploadProblem(`${cancelled.command.name} was cancelled`, 'Upload again.')
      return this.isShownSince(Math.max(...records.map(doneByS)))
    }
    while (!isSeen() && records.some(isPending)) yield
    return yield* this.awaitTelemetry(isSeen)
  }

  /** Whether the staging buffer is open for this table and memory. */
  isStaging({ memory }: LoadRecord): boolean {
    const { read } = this.ground.telemetry
    const { array, crc } = this.record
    return (
      read('TBL_LOAD_TABLE') === array && read('TBL_LOAD_MEMORY') === memory && read('TBL_LOAD_CRC') === crc
    )
  }

  /** Whether the memory reports this table's CRC. */
  isLoaded({ memory }: LoadRecord): boolean {
    return holdsTable(this.ground.telemetry.read, this.record, memory)
  }

  private newLoad(memory: Memory): LoadRecord {
    const { tables } = this.ground
    const crc = tables.crcOf(this.plan.array, memory)
    return {
      memory,
      before: crc === null ? null : { crc, name: tables.find(crc)?.name ?? 'Unknown table' },
      step: null,
      blocks: Array.from({ length: BLOCK_COUNT }, () => ({ status: 'unsent', sends: 0 })),
      hasCommitLeft: false,
      dumpedBlocks: 0,
      dumpedCrc: null,
      verifiedS: null,
    }
  }
}
