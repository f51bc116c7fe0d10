/** Predicted passes for a person to read. */
import type { Pass, PassPrediction, Span } from '@shared/records/pass'
import { formatFixed } from '@shared/text/numbers'
import { formatClock, formatDuration, formatUtc } from '@shared/time/utc'

type Prediction = Omit<PassPrediction, 'passes'> & { passes: (Pass & { megabits: number })[] }

const HEADINGS = ['', 'From (UTC)', 'To', 'Lasts', 'Highest', 'Mbit', 'Commands can go']
const RIGHT_ALIGNED = ['Lasts', 'Highest', 'Mbit']

export function passTable({ passes, occultations, conjunctions }: Prediction, span: Span): string {
  const row = (
    what: string,
    { fromS, toS }: Span,
    ...rest: string[]
  ): { fromS: number; cells: string[] } => ({
    fromS,
    cells: [what, formatUtc(fromS), formatUtc(toS), formatDuration(toS - fromS), ...rest],
  })
  const rows = [
    ...passes.map((pass) =>
      row(
        `DSS-${pass.dss}`,
        pass,
        `${formatFixed(pass.maxElevationDeg, 1)}°`,
        formatFixed(pass.megabits, 1),
        pass.uplinks.map(({ fromS, toS }) => `${formatClock(fromS)} to ${formatClock(toS)}`).join(', ') ||
          'never',
      ),
    ),
    ...occultations.map((hidden) => row('Occultation', hidden)),
    ...conjunctions.map((hidden) => row('Conjunction', hidden)),
  ].sort((one, other) => one.fromS - other.fromS)
  const lines = [HEADINGS, ...rows.map(({ cells }) => cells)]
  const widths = HEADINGS.map((_, at) => Math.max(...lines.map((cells) => cells[at]?.length ?? 0)))
  const padded = (cell: string, at: number): string =>
    RIGHT_ALIGNED.includes(HEADINGS[at] ?? '') ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[at] ?? 0)
  const table = rows.length > 0 ? lines.map((cells) => `${cells.map(padded).join('  ').trimEnd()}\n`) : []
  const none = `No track falls between ${formatUtc(span.fromS)} and ${formatUtc(span.toS)}.\n`
  return table.join('') + (passes.length === 0 ? none : '')
}
