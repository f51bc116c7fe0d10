/** What the ground knows of the tables on board: their CRCs from housekeeping, their words from its own copies. */
import { ARRAYS, MEMORIES, perArray, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import type { CommandRecord } from '@shared/records/command'
import { describeTarget, isUnderWay, UPLOAD_STATUS, type UploadRecord } from '@shared/records/upload'
import type { Calibration } from '@shared/tables/calibration'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES, launchTableName } from '@shared/tables/launch'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import type { Journal } from '../journal'
import type { DumpsState } from '../telemetry/dumps'
import type { EventLog } from '../telemetry/event-log'
import type { LatestTelemetry } from '../telemetry/latest'

/** Besides those that are on board, or that an upload or the way back refers to. */
const KEPT_TABLES = 8
const KEPT_UPLOADS = 5
const KEPT_PREVIOUS = 2

/** The archive's record of an upload that has ended. */
export const UPLOAD_KIND = 'upload'

export type TablesInput =
  /** A table that is about to be sent. */
  | { kind: 'table'; words: PhaseTable; name?: string; array?: ArrayName }
  | { kind: 'table'; upload: UploadRecord }
  | { kind: 'calibration'; calibration: Calibration }

export interface KnownTable {
  crc: number
  words: PhaseTable
  name: string
  /** The ground never sent it, and has it only from a dump. */
  isStray: boolean
}

export interface TablesState extends DumpsState {
  /** The one that predictions use. */
  calibration: Calibration
  /** Sent or dumped, oldest first. */
  known: KnownTable[]
  /** The last table sent for each array, and when. Null while that is the launch table. */
  sent: Record<ArrayName, { crc: number; timeS: number } | null>
  /** CRCs of the last sound tables seen in RAM, oldest first. */
  inUse: Record<ArrayName, number[]>
  /** Oldest first. */
  uploads: UploadRecord[]
}

export function launchTables(): TablesState {
  const sent = perArray(() => null)
  return {
    calibration: LAUNCH_CALIBRATION,
    known: [],
    dumps: {},
    dumpStamps: [],
    sent,
    inUse: perArray(() => []),
    uploads: [],
  }
}

export const LAUNCH_COPIES = perArray((array): KnownTable => {
  const words = LAUNCH_TABLES[array]
  return {
    crc: tableCrc(words),
    words,
    name: launchTableName(array),
    isStray: false,
  }
})

/** What others may see of an upload that is under way. */
export interface UploadInHand {
  readonly record: UploadRecord
  readonly commands: readonly CommandRecord[]
}

export class TableKnowledge {
  /** The upload that has the staging buffer. It belongs to a task, so no snapshot holds it. */
  run: UploadInHand | null = null

  constructor(
    private readonly state: TablesState,
    private readonly ground: {
      readonly timeS: number
      telemetry: LatestTelemetry
      events: EventLog
      journal: Journal
    },
  ) {}

  get calibration(): Calibration {
    return this.state.calibration
  }

  get uploads(): readonly UploadRecord[] {
    return this.state.uploads
  }

  get known(): KnownTable[] {
    return [LAUNCH_COPIES.FRONT, LAUNCH_COPIES.BACK, ...this.state.known]
  }

  find(crc: number | null): KnownTable | null {
    return this.known.find((table) => table.crc === crc) ?? null
  }

  withCrc(crc: number | null): PhaseTable | null {
    return this.find(crc)?.words ?? null
  }

  /** As last reported. */
  crcOf(array: ArrayName, memory: Memory): number | null {
    return this.ground.telemetry.read(`TBL_${array}_${memory}_CRC`)
  }

  /** Null when the ground has no table with the CRC last reported, as after an upset. */
  onBoard(array: ArrayName, memory: Memory): PhaseTable | null {
    return this.withCrc(this.crcOf(array, memory))
  }

  groundCopy(array: ArrayName): { table: KnownTable; sentS: number | null } {
    const sent = this.state.sent[array]
    return { table: this.find(sent?.crc ?? null) ?? LAUNCH_COPIES[array], sentS: sent?.timeS ?? null }
  }

  /** The last sound table that RAM held before its present one. */
  previous(array: ArrayName): KnownTable | null {
    const present = this.crcOf(array, 'RAM')
    return this.find(this.state.inUse[array].findLast((crc) => crc !== present) ?? null)
  }

  apply(input: TablesInput): void {
    if (input.kind === 'calibration') this.state.calibration = input.calibration
    else if ('upload' in input) this.followUpload(input.upload)
    else {
      const { words, array } = input
      const crc = tableCrc(words)
      if (array) {
        this.noteInUse(array, this.crcOf(array, 'RAM'))
        this.state.sent[array] = { crc, timeS: this.ground.timeS }
      }
      this.remember({ crc, words, name: input.name ?? `Table ${formatWord(crc)}`, isStray: false })
    }
  }

  /** A whole dump gives the ground a table's words, if it did not have them. */
  receiveDump({ array, memory, words }: { array: ArrayName; memory: Memory; words: PhaseTable }): void {
    const crc = tableCrc(words)
    if (!this.find(crc)) this.remember({ crc, words, name: `Dump of ${array} ${memory}`, isStray: true })
  }

  private followUpload(upload: UploadRecord): void {
    const { state } = this
    state.uploads = [...state.uploads.filter(({ id }) => id !== upload.id), upload].slice(-KEPT_UPLOADS)
    if (isUnderWay(upload)) return
    this.ground.journal.record(UPLOAD_KIND, this.ground.timeS, {
      id: upload.id,
      timeS: upload.startedS,
      value: upload,
    })
    this.noteInUse(upload.array, this.crcOf(upload.array, 'RAM'))
    const { level, text } = UPLOAD_STATUS[upload.status]
    const outcome = upload.problem?.cause ?? `the dump equals the table, CRC ${formatWord(upload.crc)}`
    const summary = `Upload of ${upload.name} to ${describeTarget(upload)} ${text.toLowerCase()}: ${outcome}`
    this.ground.events.report(`UPLOAD_${upload.status.toUpperCase()}`, level, summary)
  }

  private noteInUse(array: ArrayName, crc: number | null): void {
    const table = this.find(crc)
    if (!table || table.isStray) return
    const others = this.state.inUse[array].filter((other) => other !== table.crc)
    this.state.inUse[array] = [...others, table.crc].slice(-KEPT_PREVIOUS)
  }

  private remember(table: KnownTable): void {
    const { state } = this
    if (ARRAYS.some((array) => LAUNCH_COPIES[array].crc === table.crc)) return
    const needed = new Set([
      ...ARRAYS.flatMap((array) => MEMORIES.map((memory) => this.crcOf(array, memory))),
      ...ARRAYS.flatMap((array) => [state.sent[array]?.crc, ...state.inUse[array]]),
      ...state.uploads.flatMap(({ crc, loads }) => [crc, ...loads.map(({ before }) => before?.crc)]),
    ])
    const known = [...state.known.filter(({ crc }) => crc !== table.crc), table]
    state.known = known.filter(({ crc }, at) => needed.has(crc) || at >= known.length - KEPT_TABLES)
  }
}
