/** A run's JUnit and HTML files. However the call ends, neither is left telling of an earlier run. */
import { readFileSync, statSync } from 'node:fs'
import { attempt, messageOf } from '@shared/input/errors'
import { htmlReport, notRunHtml } from '../../ground/procedures/reports/html'
import { junitReport, notRunJunit } from '../../ground/procedures/reports/junit'
import type { RunReport } from '../../ground/procedures/reports/summary'
import { usingPath } from './files'
import { writeOutput } from './output'

const REPORT_OPENING = /^<\?xml .*\?>\s*<testsuites |<title>Procedure report: /

function holdsReport(path: string): boolean {
  return usingPath(
    path,
    () => statSync(path).isFile() && REPORT_OPENING.test(readFileSync(path).toString('utf8', 0, 1000)),
  )
}

export class ReportFiles {
  private knowsInputs = false
  private isWritten = false

  constructor(
    private readonly procedureName: string,
    private readonly paths: { junit?: string; html?: string },
  ) {}

  /** Until then a path might name an input that was never reached, so only an earlier report is replaced. */
  inputsAreRead(): void {
    this.knowsInputs = true
  }

  /** If one cannot be written, the other still is. */
  write(report: RunReport): void {
    const { junit, html } = this.paths
    this.isWritten = true
    const page = attempt(() => html !== undefined && writeOutput(html, htmlReport(report)))
    const trouble = report.trouble ?? page.error?.message
    if (junit !== undefined) writeOutput(junit, junitReport({ ...report, trouble }))
    if (page.error) throw page.error
  }

  /** For a run on a console, which makes the reports. */
  async writeFetched(fetch: (format: 'html' | 'junit') => Promise<string>): Promise<void> {
    for (const format of ['html', 'junit'] as const) {
      const path = this.paths[format]
      if (path !== undefined) writeOutput(path, await fetch(format))
    }
    this.isWritten = true
  }

  /** If `call` fails before it has a run to report, the files say why. */
  async reportingFailure(call: () => Promise<void>): Promise<void> {
    try {
      await call()
    } catch (error) {
      if (!this.isWritten) this.writeNotRun(messageOf(error))
      throw error
    }
  }

  private writeNotRun(cause: string): void {
    for (const [path, report] of [
      [this.paths.html, notRunHtml],
      [this.paths.junit, notRunJunit],
    ] as const) {
      if (path === undefined) continue
      attempt(
        () => (this.knowsInputs || holdsReport(path)) && writeOutput(path, report(this.procedureName, cause)),
      )
    }
  }
}
