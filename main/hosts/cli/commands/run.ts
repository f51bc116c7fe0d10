import { constants as system } from 'node:os'
import type { Command } from 'commander'
import { htmlReport } from '../../../ground/procedures/reports/html'
import { jsonReport } from '../../../ground/procedures/reports/json'
import { junitReport } from '../../../ground/procedures/reports/junit'
import { stoppingStep } from '../../../ground/procedures/reports/summary'
import { printable } from '../../../ground/procedures/reports/terminal'
import { startProcedure } from '../../../rehearsal/procedures'
import { Rehearsal } from '../../../rehearsal/rehearsal'
import { requireWritable, writeUserFile } from '../files'
import { resolveStart, withStartOptions, type StartFlags } from '../options'
import { loadProcedure, SHIPPED_NAMES } from '../procedure-file'
import { RunDisplay } from '../run-display'
import { runFlatOut } from '../run-flat-out'

const FAILED = 1
/** As a shell reports it: this plus the signal's number. */
const SIGNALLED = 128

interface RunFlags extends StartFlags {
  json?: boolean
  junit?: string
  html?: string
  archive?: string
}

export function register(program: Command): void {
  withStartOptions(program.command('run'))
    .description('run a procedure as fast as it goes')
    .argument('<file>', `a .proc file, or one of ${SHIPPED_NAMES.join(', ')}`)
    .option('--json', 'print the report as one JSON object')
    .option('--junit <file>', 'write the report as JUnit XML')
    .option('--html <file>', 'write the report as one HTML file, with plots')
    .option('--archive <file>', 'keep the telemetry and commands in a new archive')
    .action(runProcedure)
}

async function runProcedure(path: string, flags: RunFlags): Promise<void> {
  const { json = false, junit, html, archive: archivePath } = flags
  const { procedure, scenario: ownScenario, inputs } = loadProcedure(path)
  const { scenario, trajectory } = resolveStart(flags, ownScenario)
  requireWritable([junit, html, archivePath], [...inputs, flags.scenario, flags.trajectory])

  const rehearsal = Rehearsal.start(scenario, { archivePath, trajectory })
  try {
    const run = startProcedure(rehearsal, procedure)
    const report = { run, scenario }
    const display = new RunDisplay(report, json)
    const signal = await runFlatOut(rehearsal, run, () => display.update())
    display.finish()
    if (json) process.stdout.write(jsonReport(report))
    if (junit !== undefined) writeUserFile(junit, junitReport(report))
    if (html !== undefined) writeUserFile(html, htmlReport(report))

    const stop = stoppingStep(run)
    if (stop?.status === 'failed')
      console.error(printable(`${run.name}:${stop.line}: ${stop.text} failed: ${stop.message}`))
    if (signal) process.exitCode = SIGNALLED + system.signals[signal]
    else if (run.status !== 'passed') process.exitCode = FAILED
  } finally {
    rehearsal.close()
  }
}
