import type { Command } from 'commander'
import { InputError, locating } from '@shared/input/errors'
import { requireName } from '@shared/text/names'
import { TIME_BASES, type TimeBase } from '@shared/time/bases'
import { parseTime } from '@shared/time/utc'
import { columnsNamed } from '../../../api/scripting/parameters'
import { Archive } from '../../../archive/archive'
import { ALL_TIME, type TimeSpan } from '../../../archive/block-table'
import { csvHeader, csvRows, receivedPackets, type Column } from '../../../archive/queries/export'
import { toCsv } from '../../../exchange/csv'
import { DerivedLibrary } from '../../../library/derived'
import { dataFolderOf } from '../../open-console'
import { print } from '../ending'
import { filesRead } from '../files'
import { writeOutput } from '../output'

const BATCH = 500

interface ExportFlags {
  params?: string
  packets?: string
  from?: string
  to?: string
  timeBase?: string
  dataDir?: string
}

export function register(program: Command): void {
  program
    .command('export')
    .description("write an archive's telemetry as CSV, or as raw packets")
    .argument('<archive>', "a rehearsal's file")
    .option('--params <names>', 'print these parameters as CSV: names with commas between, or ALL')
    .option('--packets <file>', 'write the telemetry packets to this file, end to end')
    .option('--from <time>', 'the first time to include, in the time base')
    .option('--to <time>', 'the last time to include, in the time base')
    .option(
      '--time-base <base>',
      "the CSV's times: earth (Earth-received), spacecraft, or by default packet (each packet's own)",
    )
    .option('--data-dir <folder>', 'where your derived parameters are')
    .action(exportArchive)
}

async function exportArchive(path: string, flags: ExportFlags): Promise<void> {
  const { params, packets, from, to, timeBase = 'packet' } = flags
  if (params === undefined && packets === undefined) {
    throw new InputError('say what to export: --params A,B for CSV, or --packets FILE')
  }
  const { named } = new DerivedLibrary(dataFolderOf(flags))
  const names =
    params === undefined ? null : locating({ file: '--params' }, () => columnsNamed([params], named))
  const base = locating({ file: '--time-base' }, () => requireName(timeBase, TIME_BASES, 'time base'))
  if (base !== 'packet' && packets !== undefined) {
    throw new InputError(
      '--time-base is for CSV; raw packets keep their own times, so export them in a call of their own',
    )
  }
  const span = {
    fromS: from === undefined ? ALL_TIME.fromS : locating({ file: '--from' }, () => parseTime(from)),
    toS: to === undefined ? ALL_TIME.toS : locating({ file: '--to' }, () => parseTime(to)),
  }
  if (from !== undefined && to !== undefined && span.toS < span.fromS)
    throw new InputError('--to is before --from')
  filesRead.add(path)
  const archive = Archive.read(path)
  try {
    if (packets !== undefined)
      locating({ file: path }, () => writeOutput(packets, packetBatches(archive, span)))
    if (names) await printCsv(archive, span, names, base, path)
  } finally {
    archive.close()
  }
}

function take<Item>(items: Iterator<Item>): Item[] {
  const batch: Item[] = []
  for (let next = items.next(); !next.done; next = items.next()) if (batch.push(next.value) === BATCH) break
  return batch
}

function* packetBatches(archive: Archive, span: TimeSpan): Generator<Uint8Array> {
  const packets = receivedPackets(archive.packets, archive.line, span)
  for (let batch = take(packets); batch.length > 0; batch = take(packets)) yield Buffer.concat(batch)
}

async function printCsv(
  archive: Archive,
  span: TimeSpan,
  names: Column[],
  base: TimeBase,
  path: string,
): Promise<void> {
  const rows = csvRows(archive.packets, archive.line, names, span, base)
  let text = toCsv([csvHeader(archive.packets, archive.line, names)])
  while (text !== '' && (await print(text))) {
    text = locating({ file: path }, () => toCsv(take(rows).map(({ cells }) => cells)))
  }
}
