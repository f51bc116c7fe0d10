import { Option, type Command } from 'commander'
import { attempt, InputError, messageOf } from '@shared/input/errors'
import { isUnderWay } from '@shared/procedure/results'
import { RunKeeper } from '../../../archive/runs'
import { jsonReport } from '../../../ground/procedures/reports/json'
import { stoppingStep } from '../../../ground/procedures/reports/summary'
import { printable } from '../../../ground/procedures/reports/terminal'
import { ReadingCancelled } from '../../../console/trajectory-reading'
import { startProcedure } from '../../../rehearsal/procedures'
import { Rehearsal } from '../../../rehearsal/rehearsal'
import { SimulationAhead } from '../../../rehearsal/simulation-ahead'
import { BY_OPTION, type AttachFlags } from '../attaching'
import { FAILED, hearingStop, printingFailure, statusAfter } from '../ending'
import { resolveStart, withStartOptions, type StartFlags } from '../options'
import { requireWritable } from '../output'
import { addSetting, loadProcedure, SHIPPED_NAMES } from '../procedure-file'
import { ReportFiles } from '../report-files'
import { runAttached } from '../run-attached'
import { RunDisplay } from '../run-display'
import { runFlatOut } from '../run-flat-out'

interface RunFlags extends StartFlags, AttachFlags {
  attach?: boolean
  strict?: boolean
  set?: Record<string, string>
  json?: boolean
  junit?: string
  html?: string
  archive?: string
}

export function register(program: Command): void {
  const attach = new Option('--attach', 'run it on the running console, where its operator sees it')
  withStartOptions(program.command('run'))
    .description('run a procedure as fast as it goes')
    .argument('<file>', `a .proc file, or one of ${SHIPPED_NAMES.join(', ')}`)
    .option('--strict', 'fail if any command goes wrong or stays unknown, as STRICT does')
    .option('--set <name=value>', 'give a PARAM its value; may be repeated', addSetting)
    .option(
      '--data-dir <folder>',
      'where your library and derived parameters are, and --attach finds the console',
    )
    .option('--json', 'print the report as one JSON object')
    .option('--junit <file>', 'write the report as JUnit XML')
    .option('--html <file>', 'write the report as one HTML file, with plots')
    .option('--archive <file>', 'keep the telemetry and commands in a new archive')
    .addOption(attach.conflicts(['scenario', 'at', 'link', 'trajectory', 'seed', 'archive']))
    .option('--confirm', 'with --attach: accept its hazards')
    .option(BY_OPTION[0], `with --attach: ${BY_OPTION[1]}`)
    .action(runProcedure)
}

async function runProcedure(path: string, flags: RunFlags): Promise<void> {
  const files = new ReportFiles(path, flags)
  await hearingStop(async (stop) => {
    try {
      await files.reportingFailure(() => (flags.attach ? runAttached : fly)(path, flags, files, stop))
    } catch (error) {
      if (!(error instanceof ReadingCancelled)) throw error
      console.error(error.message)
      process.exitCode = statusAfter(stop.reason)
    }
  })
}

async function fly(path: string, flags: RunFlags, files: ReportFiles, stop: AbortSignal): Promise<void> {
  const { json = false, junit, html, archive: archivePath } = flags
  if (flags.confirm || flags.by !== undefined) throw new InputError('--confirm and --by go with --attach')
  const { procedure, scenario: ownScenario } = loadProcedure(path, flags)
  const { scenario, trajectory } = await resolveStart(flags, ownScenario, stop)
  files.inputsAreRead()
  requireWritable(junit, html, archivePath)

  const simulation = new SimulationAhead(scenario, trajectory)
  const rehearsal = Rehearsal.start(scenario, { archivePath, trajectory, simulation })
  const keeper = rehearsal.archive && RunKeeper.begin(rehearsal.archive, procedure.text)
  const run = startProcedure(rehearsal, procedure, { keep: keeper?.keeping(rehearsal) })
  const display = new RunDisplay({ run, scenario }, json)
  stop.addEventListener('abort', () => run.abort())
  let failure: unknown = null
  try {
    await runFlatOut(rehearsal, run, async () => {
      display.update()
      // A run that ends in its first slice is not worth a thread.
      if (isUnderWay(run.status)) await simulation.startThread()
    })
  } catch (error) {
    failure = error
    run.abandon(messageOf(error))
  }
  simulation.stopThread()
  const closing = attempt(() => rehearsal.close())
  failure ??= closing.error

  const trouble = failure ? messageOf(failure) : undefined
  display.finish(trouble)
  if (json) process.stdout.write(jsonReport({ run, scenario, trouble }))
  files.write({ run, scenario, trouble: trouble ?? (await printingFailure())?.message })
  if (failure) throw failure

  const step = stoppingStep(run)
  if (step?.status === 'failed')
    console.error(
      printable(`${step.called?.name ?? run.name}:${step.line}: ${step.text} failed: ${step.message}`),
    )
  if (stop.aborted) process.exitCode = statusAfter(stop.reason)
  else if (run.status !== 'passed') process.exitCode = FAILED
}
