/** A table as it is stored with a rehearsal: one line of JSON, then every row as little-endian doubles. */
import { z } from 'zod'
import { InputError } from '@shared/input/errors'
import { CENTRES } from './centres'
import { ROW_LENGTH, type StateTable } from './state-table'

/** Version 1 is the same, but knows only the Sun and Earth as centres. */
const FORMAT_VERSION = 2
const NEWLINE = 0x0a
const ROW_BYTES = ROW_LENGTH * Float64Array.BYTES_PER_ELEMENT

const versioned = z.looseObject({ version: z.int() })
const outline = z.object({
  name: z.string(),
  segments: z.array(
    z.object({ centre: z.enum(CENTRES), fromTtS: z.number(), toTtS: z.number(), rowCount: z.int().min(2) }),
  ),
})

export function packTable({ name, segments }: StateTable): Uint8Array {
  const outlines = segments.map(({ rows, ...segment }) => ({
    ...segment,
    rowCount: rows.length / ROW_LENGTH,
  }))
  const version = segments.every(({ centre }) => centre === 'Sun' || centre === 'Earth') ? 1 : FORMAT_VERSION
  const head = new TextEncoder().encode(`${JSON.stringify({ version, name, segments: outlines })}\n`)
  const bytes = new Uint8Array(segments.reduce((size, { rows }) => size + rows.byteLength, head.length))
  bytes.set(head)
  let at = head.length
  for (const { rows } of segments) {
    bytes.set(new Uint8Array(rows.buffer, rows.byteOffset, rows.byteLength), at)
    at += rows.byteLength
  }
  return bytes
}

export function unpackTable(bytes: Uint8Array): StateTable {
  const damaged = new InputError('the stored trajectory is damaged')
  let at = bytes.indexOf(NEWLINE) + 1
  let head: z.output<typeof versioned>
  try {
    head = versioned.parse(JSON.parse(new TextDecoder().decode(bytes.subarray(0, at))))
  } catch {
    throw damaged
  }
  if (head.version > FORMAT_VERSION) throw new InputError('the trajectory was stored by a newer Boresight')
  const { data } = outline.safeParse(head)
  const size = data?.segments.reduce((sum, { rowCount }) => sum + rowCount * ROW_BYTES, at)
  if (!data || size !== bytes.length) throw damaged
  const segments = data.segments.map(({ rowCount, ...segment }) => {
    // A copy, since doubles must start on a multiple of eight bytes.
    const rows = new Float64Array(new Uint8Array(bytes.subarray(at, (at += rowCount * ROW_BYTES))).buffer)
    if (!rows.every(Number.isFinite)) throw damaged
    return { ...segment, rows }
  })
  return { name: data.name, segments }
}
