import type { Command } from 'commander'
import { InputError } from '@shared/input/errors'
import { ARRAYS, type ArrayName } from '@shared/dictionary/hardware'
import { scanAngleOfDeg } from '@shared/physics/steering'
import { readCalibrationFile, readCalibrations } from '@shared/tables/calibration-file'
import { checkTable, describeCheck, describeEntry } from '@shared/tables/check'
import { describeSticks, diffTables, summariseDifferences } from '@shared/tables/difference'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { buildTable, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { MAX_TABLE_FILE_BYTES, readTableFile, tableFileContent, tableToCsv } from '@shared/tables/table-file'
import type { UserFile } from '@shared/text/decode'
import { requireName } from '@shared/text/names'
import { formatSigned, formatWord } from '@shared/text/numbers'
import { FAILED } from '../ending'
import { readUserFile } from '../files'
import { writeOutput } from '../output'

const ARRAY_OPTION = ['--array <front|back>', 'the array that the table is for', parseArray] as const

function parseArray(text: string): ArrayName {
  return requireName(text, ARRAYS, 'array')
}

const open = (path: string): UserFile => readUserFile(path, MAX_TABLE_FILE_BYTES)
const openTable = (path: string): PhaseTable => readTableFile(open(path))
const entryName = (index: number): string => `index ${index} (${formatSigned(scanAngleOfDeg(index), 0)}°)`

export function register(program: Command): void {
  const table = program.command('table').description('build, show, check or compare phase tables')
  table
    .command('build <calibration>')
    .description('make a table from a calibration')
    .requiredOption(...ARRAY_OPTION)
    .option('-o, --output <file>', 'write a .csv file or a .bin image; by default CSV is printed')
    .action(build)
  table
    .command('show <file>')
    .description('print any table file as canonical CSV')
    .action((path: string) => void process.stdout.write(tableToCsv(openTable(path))))
  table
    .command('check <file>')
    .description('find the entries that point badly, and the likely mistake')
    .requiredOption(...ARRAY_OPTION)
    .option('--calibration <file>', 'judge by this calibration; by default the launch calibration')
    .action(check)
  table.command('diff <a> <b>').description('compare two tables by entry and stick').action(diff)
}

function build(path: string, { array, output }: { array: ArrayName; output?: string }): void {
  const table = buildTable(readCalibrationFile(open(path), array))
  if (output === undefined) return void process.stdout.write(tableToCsv(table))
  if (!/\.(?:csv|bin)$/i.test(output))
    throw new InputError('the name must end in .csv or .bin', { file: output })
  writeOutput(output, tableFileContent(output, table))
}

function check(path: string, { array, calibration }: { array: ArrayName; calibration?: string }): void {
  const table = openTable(path)
  const file = calibration === undefined ? null : open(calibration)
  const given = file && { ...readCalibrations(file, array), [array]: readCalibrationFile(file, array) }
  const result = checkTable(table, array, { ...LAUNCH_CALIBRATION, ...given })
  console.log(`${path}: CRC ${formatWord(tableCrc(table))}, checked for the ${array} array`)
  for (const entry of result.flagged) console.log(`${entryName(entry.index)}: ${describeEntry(entry)}`)
  console.log(describeCheck(result))
  if (result.flagged.length > 0) process.exitCode = FAILED
}

function diff(first: string, second: string): void {
  const differences = diffTables(openTable(first), openTable(second))
  for (const entry of differences) {
    const words = `${formatWord(entry.from)} → ${formatWord(entry.to)}`
    console.log(`${entryName(entry.index)}: ${words}; ${describeSticks(entry)}`)
  }
  console.log(summariseDifferences(differences))
  if (differences.length > 0) process.exitCode = FAILED
}
