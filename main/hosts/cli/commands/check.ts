import type { Command } from 'commander'
import type { Scenario } from '@shared/records/scenario'
import { isObjection, verdictOn, type Finding, type FindingKind } from '@shared/records/review'
import { formatIso, formatUtc } from '@shared/time/utc'
import { printable } from '../../../ground/procedures/reports/terminal'
import { reviewing } from '../../../ground/review/review'
import { Rehearsal } from '../../../rehearsal/rehearsal'
import { FAILED } from '../ending'
import { resolveStart, withStartOptions, type StartFlags } from '../options'
import { addSetting, loadProcedure, SHIPPED_NAMES } from '../procedure-file'
import { withProgress } from '../progress'

interface CheckFlags extends StartFlags {
  strict?: boolean
  set?: Record<string, string>
  dataDir?: string
  json?: boolean
}

const LABELS: Record<FindingKind, string> = {
  failure: 'should fail',
  hazard: 'hazard',
  late: 'late',
  unforeseen: 'not judged',
}

export function register(program: Command): void {
  withStartOptions(program.command('check'))
    .description('forecast a procedure without running it, and list its hazards')
    .argument('<file>', `a .proc file, or one of ${SHIPPED_NAMES.join(', ')}`)
    .option('--strict', 'judge it as if it began with STRICT')
    .option('--set <name=value>', 'give a PARAM its value; may be repeated', addSetting)
    .option('--data-dir <folder>', 'where your library and derived parameters are')
    .option('--json', 'print the findings as one JSON object')
    .action(checkProcedure)
}

async function checkProcedure(path: string, flags: CheckFlags): Promise<void> {
  const { procedure, scenario: ownScenario } = loadProcedure(path, flags)
  const { scenario, trajectory } = await resolveStart(flags, ownScenario)
  // The simulator gives only the telemetry from before the start, which the console has too. No step reaches it.
  const { ground } = Rehearsal.start(scenario, { trajectory })
  const { findings, timeline } = await withProgress(
    'Reviewing the procedure',
    reviewing(ground, procedure.steps),
  )
  const doubts = timeline?.doubts ?? []
  console.log(flags.json ? asJson(findings, doubts) : asText(procedure.name, scenario, findings, doubts))
  if (findings.some(isObjection)) process.exitCode = FAILED
}

function asJson(findings: Finding[], doubts: string[]): string {
  const listed = (some: Finding[]): object[] =>
    some.map(({ line, timeS, name, text, kind, step, timeBase }) => {
      return { line, time: formatIso(timeS), name, text, kind, step, timeBase }
    })
  const notes = listed(findings.filter((finding) => !isObjection(finding)))
  return JSON.stringify({ hazards: listed(findings.filter(isObjection)), notes, doubts }, null, 2)
}

function asText(name: string, scenario: Scenario, findings: Finding[], doubts: string[]): string {
  const lines = findings.flatMap(({ line, kind, step, timeS, timeBase, text }) => [
    `${name}:${line}: ${LABELS[kind]}, ${formatUtc(timeS)} ${timeBase === 'earth' ? 'on Earth' : 'on board'}: ${step}`,
    `    ${text}`,
  ])
  const heading = `${name}: scenario ${scenario.name}, from ${formatUtc(scenario.startS)} UTC, ${scenario.link} link`
  return [heading, ...lines, ...doubts, `${verdictOn(findings, doubts).text}.`].map(printable).join('\n')
}
