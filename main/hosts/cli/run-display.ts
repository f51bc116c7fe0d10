/** Prints each step as it ends, and keeps a line of progress below them on a terminal. */
import { placeOf } from '@shared/procedure/results'
import { formatUtc } from '@shared/time/utc'
import type { RunReport } from '../../ground/procedures/reports/summary'
import {
  printable,
  terminalHeading,
  terminalStep,
  terminalVerdict,
} from '../../ground/procedures/reports/terminal'
import type { ProcedureRun } from '../../ground/procedures/run'
import { clearProgress } from './progress'

export class RunDisplay {
  private printedSteps = 0
  private printedWarnings = 0
  private showsProgress = false

  /** With `quiet`, standard output is left for the JSON. */
  constructor(
    private readonly report: RunReport & { run: Pick<ProcedureRun, 'lateWarnings' | 'isFollowingUp'> },
    private readonly quiet: boolean,
  ) {
    this.print(terminalHeading(report))
  }

  update(): void {
    const { steps, stepCount, endS } = this.report.run
    // A doubt about its last commands may yet be withdrawn.
    if (this.report.run.isFollowingUp) return
    this.printEndedSteps()
    const current = steps.at(-1)
    if (!process.stderr.isTTY || current?.status !== 'running') return
    const progress = `${formatUtc(endS)}  step ${steps.length} of ${stepCount}, line ${current.line}: ${current.text}`
    process.stderr.write(printable(progress).slice(0, (process.stderr.columns || 80) - 1))
    this.showsProgress = true
  }

  finish(trouble?: string): void {
    this.printEndedSteps()
    this.print(terminalVerdict({ ...this.report, trouble }))
  }

  private printEndedSteps(): void {
    if (this.showsProgress) clearProgress()
    this.showsProgress = false
    if (this.quiet) return
    const { steps, lateWarnings } = this.report.run
    const unprinted = new Set(steps.slice(this.printedSteps))
    for (const { step, warning } of lateWarnings.slice(this.printedWarnings)) {
      if (!unprinted.has(step)) this.print(printable(`warning for ${placeOf(step)}: ${warning}`))
    }
    this.printedWarnings = lateWarnings.length
    const ended = [...unprinted].filter(({ status }) => status !== 'running')
    this.printedSteps += ended.length
    if (ended.length > 0) this.print(ended.map(terminalStep).join('\n'))
  }

  private print(text: string): void {
    if (!this.quiet) process.stdout.write(`${text}\n`)
  }
}
