import type { Command } from 'commander'
import { InputError } from '@shared/input/errors'
import { ARRAYS, type ArrayName } from '@shared/dictionary/hardware'
import { scanAngleOfDeg } from '@shared/physics/steering'
import { readCalibrations } from '@shared/tables/calibration-file'
import { checkTable, describeCheck, describeEntry } from '@shared/tables/check'
import { describeSticks, diffTables, summariseDifferences } from '@shared/tables/difference'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { isTouchstoneName } from '@shared/tables/limits'
import { buildTable, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { tableFileContent, tableToCsv } from '@shared/tables/table-file'
import { requireName } from '@shared/text/names'
import { formatSigned, formatWord } from '@shared/text/numbers'
import { FAILED } from '../ending'
import { writeOutput } from '../output'
import { open, openCalibration, openTable } from '../table-files'

const ARRAY_OPTION = ['--array <front|back>', 'the array that the table is for', parseArray] as const
const SHEET_OPTION = ['--sheet <name>', "the workbook's sheet to read, where several would do"] as const

interface Options {
  array?: ArrayName
  sheet?: string
  output?: string
  calibration?: string
}

function parseArray(text: string): ArrayName {
  return requireName(text, ARRAYS, 'array')
}

const entryName = (index: number): string => `index ${index} (${formatSigned(scanAngleOfDeg(index), 0)}°)`

export function register(program: Command): void {
  const table = program.command('table').description('build, show, check or compare phase tables')
  table
    .command('build <calibration...>')
    .description("make a table from a calibration, from its cables' Touchstone files, or from both")
    .requiredOption(...ARRAY_OPTION)
    .option(...SHEET_OPTION)
    .option('-o, --output <file>', 'write a .csv, .xlsx or .bin file; by default CSV is printed')
    .action(build)
  table
    .command('show <file>')
    .description('print any table file as canonical CSV')
    .option(...ARRAY_OPTION)
    .option(...SHEET_OPTION)
    .option('-o, --output <file>', 'write a .csv, .xlsx or .bin file instead')
    .action((path: string, options: Options) => put(openTable(path, options), options.output))
  table
    .command('check <file>')
    .description('find the entries that point badly, and the likely mistake')
    .requiredOption(...ARRAY_OPTION)
    .option(...SHEET_OPTION)
    .option('--calibration <file>', 'judge by this calibration; by default the launch calibration')
    .action(check)
  table
    .command('diff <a> <b>')
    .description('compare two tables by entry and stick')
    .option(...ARRAY_OPTION)
    .action(diff)
}

function put(table: PhaseTable, output?: string): void {
  if (output === undefined) return void process.stdout.write(tableToCsv(table))
  if (!/\.(?:csv|xlsx|bin)$/i.test(output))
    throw new InputError('the name must end in .csv, .xlsx or .bin', { file: output })
  writeOutput(output, tableFileContent(output, table))
}

function build(paths: string[], { array, sheet, output }: Options & { array: ArrayName }): void {
  put(buildTable(openCalibration(paths, array, sheet)), output)
}

function check(path: string, { array, sheet, calibration }: Options & { array: ArrayName }): void {
  const table = openTable(path, { array, sheet })
  const own = calibration === undefined ? {} : { [array]: openCalibration([calibration], array) }
  // The other array's calibration tells a table that was made for that array.
  const both = calibration && !isTouchstoneName(calibration) ? readCalibrations(open(calibration), array) : {}
  const result = checkTable(table, array, { ...LAUNCH_CALIBRATION, ...both, ...own })
  console.log(`${path}: CRC ${formatWord(tableCrc(table))}, checked for the ${array} array`)
  for (const entry of result.flagged) console.log(`${entryName(entry.index)}: ${describeEntry(entry)}`)
  console.log(describeCheck(result))
  if (result.flagged.length > 0) process.exitCode = FAILED
}

function diff(first: string, second: string, { array }: Options): void {
  const differences = diffTables(openTable(first, { array }), openTable(second, { array }))
  for (const entry of differences) {
    const words = `${formatWord(entry.from)} → ${formatWord(entry.to)}`
    console.log(`${entryName(entry.index)}: ${words}; ${describeSticks(entry)}`)
  }
  console.log(summariseDifferences(differences))
  if (differences.length > 0) process.exitCode = FAILED
}
