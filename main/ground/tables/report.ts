/** One upload, as a page that stands by itself. */
import type { TableVersion } from '@shared/api/methods/tables'
import { scanAngleOfDeg } from '@shared/physics/steering'
import {
  countResends,
  describeTarget,
  standingOf,
  UPLOAD_STATUS,
  type LoadRecord,
  type UploadRecord,
  type UploadView,
} from '@shared/records/upload'
import { code, facts, html, reportPage, status, table, type Content, type Html } from '@shared/report/html'
import { reportPlot } from '@shared/report/plot'
import { assessTable } from '@shared/tables/analysis'
import { describeSticks, diffTables, summariseDifferences } from '@shared/tables/difference'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import { formatDuration, formatUtc } from '@shared/time/utc'
import type { Ground } from '../ground'

type ReportGround = Pick<Ground, 'link' | 'tables'>

const hex = (value: number | null | undefined): Content =>
  typeof value === 'number' ? code(formatWord(value)) : '—'
const time = (timeS: number | null): string => (timeS === null ? '—' : formatUtc(timeS))

/** `ground` is as the upload left it, and the upload's lapses are those of `viewedS`. */
export function uploadReport(
  ground: ReportGround,
  upload: UploadView,
  { scenario, versions, viewedS }: { scenario: string; versions: readonly TableVersion[]; viewedS: number },
): string {
  const { name, crc, startedS, endedS, problem, loads, notes } = upload
  const outcome = UPLOAD_STATUS[upload.status]
  const words = ground.tables.withCrc(crc)
  const saved = versions.filter((version) => tableCrc(version.words) === crc)
  return reportPage(`Upload of ${name} to ${describeTarget(upload)}`, [
    facts([
      [
        'Outcome',
        status(standingOf(upload).level, problem ? `${outcome.text}: ${problem.cause}.` : outcome.text),
      ],
      ...upload.lapses.map(
        ({ text }) => [`At ${time(viewedS)}`, status(standingOf(upload).level, text)] as const,
      ),
      ...(problem ? [['Way out', problem.wayOut] as const] : []),
      ['Table', html`${name}, CRC ${hex(crc)}`],
      ...saved.map(({ name, notes }) => ['Saved version', notes ? `${name}: ${notes}` : name] as const),
      ['Scenario', `${scenario}, over the ${ground.link} link`],
      ...(upload.resumes ? [['Takes up', `Upload ${upload.resumes}, which was interrupted`] as const] : []),
      ['Started', time(startedS)],
      ['Ended', endedS === null ? '—' : `${time(endedS)}, after ${formatDuration(endedS - startedS)}`],
    ]),
    html`<h2>Memories</h2>`,
    table(
      ['Memory', 'Held before', 'CRC before', 'CRC dumped', 'Blocks resent', 'Verified'],
      loads.map(loadRow),
    ),
    html`<h2>Log</h2>`,
    table(
      ['Time', 'Event'],
      notes.map(({ timeS, level, text }) => [time(timeS), status(level, text)]),
    ),
    words && [plots(ground, upload, words), loads.map((load) => differences(ground, load, words))],
  ])
}

function loadRow(load: LoadRecord): Content[] {
  const { memory, before, dumpedCrc, verifiedS, blocks } = load
  const which = blocks.flatMap(({ sends }, at) => (sends > 1 ? at + 1 : []))
  const resends = which.length === 0 ? 'none' : `${countResends(load)} (block ${which.join(', ')})`
  return [memory, before?.name ?? '—', hex(before?.crc), hex(dumpedCrc), resends, time(verifiedS)]
}

function plots({ tables }: ReportGround, { array, name, loads }: UploadRecord, words: PhaseTable): Html {
  const before = tables.withCrc(loads[0]?.before?.crc ?? null)
  const compared = [...(before ? [['Before', before] as const] : []), [name, words] as const]
  const plot = (title: string, yLabel: string, figure: 'errorDeg' | 'lossDb'): Html =>
    reportPlot({
      title,
      xLabel: 'Scan angle (°)',
      yLabel,
      series: compared.map(([label, table]) => ({
        label,
        points: assessTable(table, tables.calibration[array]).map(
          (entry) => [scanAngleOfDeg(entry.index), entry[figure]] as const,
        ),
      })),
    })
  return html`<h2>Under the ground's calibration at that time</h2>
    ${plot('Pointing error', 'Error (°)', 'errorDeg')}${plot('Gain loss', 'Loss (dB)', 'lossDb')}`
}

function differences({ tables }: ReportGround, { memory, before }: LoadRecord, words: PhaseTable): Html {
  const old = tables.withCrc(before?.crc ?? null)
  const entries = old ? diffTables(old, words) : []
  const rows = entries.map((entry) => [
    entry.index,
    scanAngleOfDeg(entry.index),
    hex(entry.from),
    hex(entry.to),
    describeSticks(entry),
  ])
  return html`<h2>Differences from what ${memory} held</h2>
    <p>${old ? summariseDifferences(entries) : 'The ground had no copy of what it held.'}</p>
    ${rows.length > 0 && table(['Index', 'Angle (°)', 'Before', 'Sent', 'States'], rows)}`
}
