/**
 * Procedure runs in the archive. A `run` record is a run's state, and each `run/N` record holds the steps and rows
 * that changed with it, so a line of history up to any moment gives the run as it stood then.
 */
import type { RunState } from '@shared/api/procedures'
import { isUnderWay, type RecordedRow, type RunResults, type StepResult } from '@shared/procedure/results'
import type { LogChanges } from '../ground/procedures/log'
import type { Archive } from './archive'
import type { Line } from './database'

const FORMAT_VERSION = 1
const STATE_KIND = 'run'
const changesKind = (number: number): string => `${STATE_KIND}/${number}`

type RunArchive = Pick<Archive, 'record' | 'records' | 'lastId'>

export interface KeptState extends RunState {
  version: number
  /** Apart from that of every other run in the archive, in any attempt. */
  number: number
}

interface KeptChanges extends LogChanges {
  order: number
  /** The procedure, in the first of them. */
  text?: string
}

/** An archive can tell only of what has been flushed. */
const lastNumbers = new WeakMap<RunArchive, number>()

export class RunKeeper {
  private order: number

  private constructor(
    private readonly archive: RunArchive,
    readonly number: number,
    private readonly text?: string,
  ) {
    this.order = archive.lastId(changesKind(number))
  }

  static begin(archive: RunArchive, text: string): RunKeeper {
    const number = Math.max(archive.lastId(STATE_KIND), lastNumbers.get(archive) ?? 0) + 1
    lastNumbers.set(archive, number)
    return new RunKeeper(archive, number, text)
  }

  /** Ends each run that the line leaves under way, since nothing is running it any more. */
  static cutOff(archive: RunArchive, line: Line, timeS: number, note: string): void {
    for (const state of keptStates(archive, line).filter(({ status }) => isUnderWay(status))) {
      const step = state.current
      const cut: StepResult | null =
        step?.status === 'running' ? { ...step, status: 'aborted', message: note, endS: timeS } : null
      new RunKeeper(archive, state.number).keep(
        timeS,
        {
          ...state,
          status: 'stopped',
          note,
          endS: timeS,
          prompt: null,
          nextLine: null,
          current: cut ?? step,
        },
        { steps: cut ? [[state.stepsBegun - 1, cut]] : [], rows: [] },
      )
    }
  }

  keeping(clock: { readonly timeS: number }): (state: RunState, changes: LogChanges) => void {
    return (state, changes) => this.keep(clock.timeS, state, changes)
  }

  keep(timeS: number, state: RunState, changes: LogChanges): void {
    const { archive, number, text } = this
    const order = ++this.order
    const kept: KeptState = { ...state, version: FORMAT_VERSION, number }
    const value: KeptChanges = { order, ...(order === 1 && text !== undefined && { text }), ...changes }
    archive.record(STATE_KIND, timeS, { id: number, timeS: state.startS, value: kept })
    archive.record(changesKind(number), timeS, { id: order, timeS, value })
  }
}

/** Oldest first. */
export function keptStates(archive: Pick<Archive, 'records'>, line: Line): KeptState[] {
  return archive.records<KeptState>(STATE_KIND, line).filter(({ version }) => version === FORMAT_VERSION)
}

/** One run's steps and rows. A replay that plays on reads only what is new. */
export class KeptRun {
  text = ''
  private steps: StepResult[] = []
  private records: RecordedRow[] = []
  private order = 0
  private readS = 0

  constructor(readonly number: number) {}

  /** `line` ends at `timeS`, and `state` is the run's on it. */
  resultsAt(archive: Pick<Archive, 'records'>, line: Line, timeS: number, state: RunState): RunResults {
    if (timeS < this.readS) [this.steps, this.records, this.order, this.readS] = [[], [], 0, 0]
    for (const changes of archive.records<KeptChanges>(changesKind(this.number), line, this.readS)) {
      if (changes.order <= this.order) continue
      this.order = changes.order
      this.text = changes.text ?? this.text
      for (const [at, step] of changes.steps) this.steps[at] = step
      for (const row of changes.rows) this.records.push(row)
    }
    this.readS = timeS
    return { ...state, endS: state.endS ?? timeS, steps: this.steps, records: this.records }
  }
}
