/** An upload under way: its record, and the commands that it has sent. */
import type { Command } from '@shared/dictionary/commands'
import type { StatusLevel } from '@shared/dictionary/events'
import { MEMORIES, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { isPending, type CommandRecord } from '@shared/records/command'
import type { LoadRecord, UploadRecord } from '@shared/records/upload'
import { BLOCK_COUNT } from '@shared/tables/blocks'
import type { Calibration } from '@shared/tables/calibration'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import type { Ground } from '../ground'
import { waitUntil, type Task } from '../tasks'
import type { UploadCheck } from './check'

export interface UploadPlan {
  array: ArrayName
  memories: readonly Memory[]
  words: PhaseTable
  /** For the memory map and the report, such as the file's. */
  name?: string | undefined
  /** What the table is checked by. By default the ground's. */
  calibration?: Calibration | undefined
  /** Waits for the operator before each commit. */
  holds?: boolean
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

export class UploadRun {
  readonly record: UploadRecord
  readonly commands: CommandRecord[] = []
  isAbortWanted = false
  /** Brings the record up to date with the commands in flight. Each step sets its own. */
  refresh: () => void = () => undefined
  private published = ''

  constructor(
    readonly ground: Ground,
    readonly plan: UploadPlan,
    check: UploadCheck,
  ) {
    const { tables, timeS } = ground
    const { array, words, name } = plan
    const crc = tableCrc(words)
    // RAM goes first, so that a table which drops the link is never made permanent.
    const loads = MEMORIES.filter((memory) => plan.memories.includes(memory)).map((memory) =>
      this.newLoad(memory),
    )
    ground.apply({ kind: 'table', words, array, ...(name === undefined ? {} : { name }) })
    this.record = {
      id: (tables.uploads.at(-1)?.id ?? 0) + 1,
      name: name ?? tables.find(crc)?.name ?? '',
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
    }
    this.note(this.record.passedCheck ? 'normal' : 'caution', check.text)
  }

  note(level: StatusLevel, text: string): void {
    this.record.notes.push({ timeS: this.ground.timeS, level, text })
  }

  /** As an input to the ground, so that a replay shows the upload as it went. */
  publish(): void {
    this.refresh()
    const json = JSON.stringify(this.record)
    if (json !== this.published)
      this.ground.apply({ kind: 'table', upload: JSON.parse(json) as UploadRecord })
    this.published = json
  }

  end(): void {
    this.refresh()
    this.refresh = () => undefined
    for (const block of this.record.loads.flatMap(({ blocks }) => blocks))
      if (block.status === 'inFlight') block.status = 'lost'
    // A reset in the EEPROM write also undoes the load of RAM before it.
    for (const load of this.record.loads) if (!this.isLoaded(load)) load.verifiedS = null
    this.record.endedS = this.ground.timeS
    this.publish()
  }

  send(command: Command): CommandRecord {
    const record = this.ground.commanding.send(command, 'upload')
    this.commands.push(record)
    return record
  }

  /** When the spacecraft made the newest housekeeping. */
  get heardS(): number {
    return this.ground.telemetry.packetTimeS('HOUSEKEEPING')
  }

  /** Whether housekeeping was made after this command ran, or should have. */
  hasSeen({ onBoardS, flight }: CommandRecord): boolean {
    return this.heardS >= (onBoardS ?? (flight?.arrivalS ?? Infinity) + ARRIVAL_MARGIN_S)
  }

  /**
   * Waits for housekeeping that shows what became of these commands, and gives false if none comes. It tells a lost
   * command from a lost answer, and sooner than a time-out would.
   */
  *observe(records: readonly CommandRecord[]): Task<boolean> {
    const isSeen = (): boolean => {
      const stopped = records.find(({ status }) => status === 'cancelled' || status === 'refused')
      if (!stopped) return records.every((record) => this.hasSeen(record))
      const why = stopped.reason ? `: ${stopped.reason}` : ''
      throw new UploadProblem(`${stopped.command.name} was ${stopped.status}${why}`, 'Upload again.')
    }
    while (!isSeen() && records.some(isPending)) yield
    return yield* waitUntil(this.ground, isSeen, 2 * this.ground.commanding.answerWaitS)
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
    const { array, crc } = this.record
    const isTorn = memory === 'EEPROM' && this.ground.telemetry.read(`TBL_${array}_EEPROM_VALID`) !== 'YES'
    return !isTorn && this.ground.tables.crcOf(array, memory) === crc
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
