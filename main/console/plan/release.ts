/** A released plan: the procedure runner flies it, and each row shows only what the run and the history claim. */
import type { ReleaseView, Row, RowView } from '@shared/api/plan'
import { isUnderWay, type StepResult } from '@shared/procedure/results'
import type { StepTimes } from '@shared/records/review'
import type { LiveRun } from '../procedure-runs'

export const viewOfRow = ({ id, kind, text, sendS, storedS, awaits }: Row): RowView => {
  return { id, kind, text, sendS, storedS, awaits }
}

/** By each row's id: its line in the run, and its times as they were foreseen at the release. */
type Flight = LiveRun & { lines: ReadonlyMap<number, number>; times: Record<number, StepTimes> }

export class Release {
  /** Without a `flight` it was cut off, or is another console's, and nothing is known of its rows. */
  constructor(
    readonly releasedS: number,
    readonly rows: readonly Row[],
    private readonly flight: Flight | null = null,
  ) {}

  get isUnderWay(): boolean {
    return this.flight !== null && isUnderWay(this.flight.run.status)
  }

  /** Those that have not begun, as far as is known. */
  get unsent(): Row[] {
    const results = this.results()
    return this.rows.filter(({ id }) => !results.get(id))
  }

  /** Those that will yet be sent. The first waits for the step in hand, such as an upload. */
  ahead(nowS: number): Row[] {
    const [next, ...rest] = this.isUnderWay ? this.unsent : []
    if (!next) return []
    const [id = 0, inHand] = [...this.results()].find(([, step]) => step?.status === 'running') ?? []
    const foreseen = this.flight?.times[id]
    const freeS = inHand && foreseen ? Math.ceil(inHand.startS + foreseen.endS - foreseen.startS) : 0
    return [freeS > Math.max(nowS, next.sendS ?? 0) ? { ...next, sendS: freeS } : next, ...rest]
  }

  get view(): ReleaseView {
    const { run, id: runId = null } = this.flight ?? {}
    const results = this.results()
    const rows = this.rows.map((row) => {
      const step = results.get(row.id)
      const result = step
        ? { status: step.status, message: step.message, startS: step.startS, endS: step.endS }
        : null
      return { ...viewOfRow(row), result, record: (step && run?.commandOf(step)) ?? null }
    })
    const failure = run?.state.failure?.message.replace(/^line \d+, /, '') ?? null
    return { releasedS: this.releasedS, status: run?.status ?? 'stopped', failure, runId, rows }
  }

  /** The last try of each. STRICT's own failure stands on a step's line too, and is none of its tries. */
  private results(): Map<number, StepResult | undefined> {
    const steps = this.flight?.run.steps.filter(({ text }) => text !== 'STRICT') ?? []
    const byLine = new Map(steps.map((step) => [step.line, step]))
    return new Map(this.rows.map(({ id }) => [id, byLine.get(this.flight?.lines.get(id) ?? 0)]))
  }
}
