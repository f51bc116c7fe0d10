/** What a run has left so far. It knows what has changed, so that the archive is given only that. */
import type { RecordedRow, StepResult } from '@shared/procedure/results'

export interface LogChanges {
  /** By their place in the list. */
  steps: [number, StepResult][]
  rows: RecordedRow[]
}

export class RunLog {
  readonly steps: StepResult[] = []
  readonly records: RecordedRow[] = []
  passedCount = 0
  warningCount = 0
  /** Counts the changes to steps that had ended. */
  lateChanges = 0

  private readonly places = new Map<StepResult, number>()
  private readonly changed = new Set<StepResult>()
  private takenRows = 0

  get hasChanges(): boolean {
    return this.changed.size > 0
  }

  begin({ line, called }: Pick<StepResult, 'line' | 'called'>, text: string, startS: number): StepResult {
    const step: StepResult = {
      line,
      ...(called && { called }),
      text,
      status: 'running',
      message: '',
      warnings: [],
      startS,
      endS: startS,
    }
    this.places.set(step, this.steps.push(step) - 1)
    this.changed.add(step)
    return step
  }

  change(step: StepResult, changes: Partial<StepResult>): void {
    if (step.status !== 'running') this.lateChanges++
    if (changes.status === 'passed') this.passedCount++
    if (changes.warnings) this.warningCount += changes.warnings.length - step.warnings.length
    this.changed.add(Object.assign(step, changes))
  }

  /** It takes the place of an earlier one, if that is given. Null only takes that away. */
  warn(step: StepResult, warning: string | null, earlier: string | null = null): void {
    const kept = step.warnings.filter((other) => other !== earlier)
    this.change(step, { warnings: warning === null ? kept : [...kept, warning] })
  }

  /** Those since it was last called. */
  takeChanges(): LogChanges {
    const steps = Array.from(this.changed, (step): [number, StepResult] => [this.places.get(step) ?? 0, step])
    const rows = this.records.slice(this.takenRows)
    this.changed.clear()
    this.takenRows = this.records.length
    return { steps, rows }
  }
}
