/** Says how a sheet was read. */
import { quote } from '../text/names'
import { columnLetter, type Layout } from './form'
import { textOf } from './grid'
import { UNIT_NAMES } from './units'

const MAX_LISTED_ROWS = 12

/** A turned grid's columns are the file's lines. */
export function columnName({ columns, grid }: Layout, at: number): string {
  const line = grid.rows[0]?.cellLines?.[at]
  const header = columns[at]?.header
  return header ? quote(header) : line ? `line ${line}` : `column ${columnLetter(at)}`
}

export const holdsAnything = ({ header, cells }: Layout['columns'][number]): boolean =>
  header !== '' || cells.some(Boolean)

/** Whether it has documented headers, and nothing else but rows of values. */
export function isPlain({ columns, skipped, grid }: Layout): boolean {
  const isUsual = columns.filter(holdsAnything).every(({ role, isUsual }) => role && isUsual)
  return isUsual && skipped.length === 0 && !grid.asides
}

/** A line for each thing that was taken or passed over. */
export function describeLayout(layout: Layout): string[] {
  const { columns, skipped, grid, header } = layout
  const named = columns.flatMap((column, at) =>
    holdsAnything(column) ? [{ ...column, name: columnName(layout, at) }] : [],
  )
  const taken = named
    .filter(({ role }) => role)
    .map(({ name, role, unit }) => `${name} as ${role}${unit ? ` in ${UNIT_NAMES[unit]}` : ''}`)
  const unused = named.filter(({ role }) => !role).map(({ name }) => name)
  const listed = skipped.filter(({ why }) => why !== 'other array' && why !== 'other frequency')
  const more = listed.length - MAX_LISTED_ROWS
  return [
    `read ${taken.join(', ')}${grid.asides ? ', across the page' : ''}${header ? '' : '; there is no header'}`,
    ...(unused.length > 0 ? [`did not use ${unused.join(', ')}`] : []),
    ...listed.slice(0, MAX_LISTED_ROWS).map(({ row, why }) => {
      const place = row.cellLines ? 'a column' : `line ${row.line}`
      const text = JSON.stringify(textOf(row).slice(0, 160))
      return why === 'units' ? `took units from ${place}: ${text}` : `skipped ${place} (${why}): ${text}`
    }),
    ...(more > 0 ? [`skipped ${more} more rows`] : []),
  ]
}
