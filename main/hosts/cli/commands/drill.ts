import { dirname, resolve } from 'node:path'
import type { Command } from 'commander'
import { comparisons, describeOutcome, type Debrief } from '@shared/drills/debrief'
import { debriefReport } from '@shared/drills/debrief-report'
import { isPassed } from '@shared/drills/objective'
import { InputError } from '@shared/input/errors'
import { MAX_PROCEDURE_BYTES } from '@shared/procedure/limits'
import { MAX_SEED } from '@shared/records/scenario'
import { requireName } from '@shared/text/names'
import { IN_MEMORY } from '../../../archive/archive'
import { debriefOf } from '../../../drills/debrief'
import { MAX_DRILL_BYTES, readDrill, type Drill } from '../../../drills/drill-file'
import { flyDrill } from '../../../drills/flight'
import { readSource, SHIPPED_DRILLS, type DrillSource } from '../../../drills/drill-library'
import { FAILED } from '../ending'
import { readUserFile } from '../files'
import { parseWholeNumber } from '../options'
import { requireWritable, writeOutput } from '../output'

const MAX_SEEDS = 1000

interface Flags {
  seed: string
  seeds: string
  html?: string
}

function findDrill(nameOrPath: string, seed: number): Drill {
  if (/[\\/.]/.test(nameOrPath)) {
    const beside = (name: string): string => resolve(dirname(nameOrPath), name)
    const file = readUserFile(nameOrPath, MAX_DRILL_BYTES)
    return readDrill(file, (name) => readUserFile(beside(name), MAX_PROCEDURE_BYTES), seed)
  }
  const names = [...SHIPPED_DRILLS.keys()]
  const name =
    names.find((other) => other.startsWith(`${nameOrPath}-`)) ?? requireName(nameOrPath, names, 'drill')
  return readSource(SHIPPED_DRILLS.get(name) as DrillSource, seed)
}

/** Here the operator is one who does nothing. */
function problemOf({ operator, model, solutionFailure }: Debrief): string | null {
  if (solutionFailure !== null) return `the solution failed at ${solutionFailure}`
  if (!isPassed(model.objectives)) return 'the solution does not meet every objective'
  return isPassed(operator.objectives) ? 'doing nothing meets every objective' : null
}

function print({ seed, drawn }: Drill, debrief: Debrief): void {
  const { title, startS, operator, model } = debrief
  const values = Object.entries(drawn).map(([name, value]) => ` ${name}=${value}`)
  const rows = [
    ['Solution', 'Doing nothing', ''],
    ...model.objectives.map((objective, at) => [
      describeOutcome(objective, startS),
      describeOutcome(operator.objectives[at] ?? objective, startS),
      objective.text,
    ]),
    ...comparisons(debrief).map(([measure, idle, solved]) => [solved, idle, measure]),
  ]
  console.log(`${title}, seed ${seed}${values.length > 0 ? ':' : ''}${values.join('')}`)
  for (const row of rows)
    console.log(
      `  ${row
        .map((cell) => cell.padEnd(20))
        .join('')
        .trimEnd()}`,
    )
}

async function checkDrill(nameOrPath: string, flags: Flags): Promise<void> {
  const firstSeed = parseWholeNumber('--seed', flags.seed, MAX_SEED - MAX_SEEDS)
  const count = parseWholeNumber('--seeds', flags.seeds, MAX_SEEDS)
  if (count === 0) throw new InputError(`--seeds must be from 1 to ${MAX_SEEDS}`)
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const drill = findDrill(nameOrPath, seed)
    if (seed === firstSeed) requireWritable(flags.html)
    const idle = await flyDrill(drill, { isSolved: false, archivePath: IN_MEMORY })
    const debrief = await debriefOf(drill, idle)
    idle.rehearsal.close()
    print(drill, debrief)
    if (flags.html !== undefined && seed === firstSeed) writeOutput(flags.html, debriefReport(debrief))
    const problem = problemOf(debrief)
    console.log(problem === null ? 'Passed' : `FAILED: ${problem}`)
    if (problem !== null) process.exitCode = FAILED
  }
}

export function register(program: Command): void {
  program
    .command('drill')
    .description('check a drill: its solution must meet the objectives, and doing nothing must not')
    .argument('<drill>', "a YAML file, or a shipped drill's name or number")
    .option('--seed <n>', 'the first seed', '1')
    .option('--seeds <count>', 'how many seeds to fly', '1')
    .option('--html <file>', "save the first seed's debrief, of an operator who does nothing")
    .action(checkDrill)
}
