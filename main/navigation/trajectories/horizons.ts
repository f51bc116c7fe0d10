/** JPL Horizons vector tables: plain, CSV, or either inside the API's JSON. */
import { z } from 'zod'
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { HeaderReader } from './horizons-header'
import { RowReader } from './horizons-rows'
import { forEachLine } from './lines'
import type { SegmentBuilder } from './segment-builder'
import type { OnProgress, ReadTable } from './state-table'
import { TableBuilder } from './table-builder'

const apiReply = z.object({ result: z.string().optional(), error: z.string().optional() })

export function unwrapHorizonsJson(json: string): string {
  let reply: z.output<typeof apiReply>
  try {
    reply = apiReply.parse(JSON.parse(json))
  } catch {
    throw new InputError('this JSON is damaged, or is not a reply from the Horizons API')
  }
  if (reply.error !== undefined) throw new InputError(`Horizons gave an error: ${quote(reply.error)}`)
  if (reply.result === undefined) throw new InputError('this JSON has no "result" from the Horizons API')
  return reply.result
}

export function readHorizons(text: string, onProgress?: OnProgress): ReadTable {
  const headerReader = new HeaderReader()
  const table = new TableBuilder()
  let open: { name: string; builder: SegmentBuilder; rows: RowReader } | undefined
  let hasEnded = false
  forEachLine(text, onProgress, (line) => {
    if (line.startsWith('$$SOE')) {
      if (open) throw new InputError('a second table starts here; a file may hold only one')
      const header = headerReader.finish()
      const builder = table.open(header.centre, header.frame)
      open = { name: header.name, builder, rows: new RowReader(header, builder) }
    } else if (!open) headerReader.take(line)
    else if (line.startsWith('$$EOE')) {
      open.rows.endRow()
      hasEnded = true
    } else if (!hasEnded) open.rows.take(line)
  })
  if (!open) throw new InputError('this Horizons output holds no table: there is no $$SOE line')
  if (!hasEnded) throw new InputError('the table has no $$EOE line, so the file was cut short')
  table.keep(open.builder.finish())
  return table.finish(open.name)
}
