/**
 * Each periodic packet's least and most values, at several scales. A summary block is written once, when enough whole
 * blocks of the level below have gathered, and until then a reader takes those instead. So summaries hold no state
 * outside the file, and a crash, a resume or a rewind needs no repair.
 */
import { PACKETS, type PacketName, type PeriodicPacket } from '@shared/dictionary/telemetry'
import type { Slot } from '@shared/packets/layout'
import { TELEMETRY_LAYOUTS } from '@shared/packets/telemetry-packet'
import { isCircular, PlotRange } from '@shared/plots/range'
import type { Block, PackedBlock } from './block'
import type { BlockEntry, BlockTable, Shelf, TimeSpan } from './block-table'
import type { Line } from './database'
import { DOUBLE_BYTES, packetExtents, SUMMARY_HEAD, summaryExtents, type Extents } from './extents'
import { lastStampOf, rowsReceivedBy } from './packet-row'

/** The time that one row stands for, by level. Each divides the next, and rows start at its multiples. */
export const BUCKETS_S = [1, 16, 64, 256, 1024, 4096, 16_384] as const
/** Fewer would deflate badly, and more would leave a longer tail to be read from the levels below. */
const SUMMARY_ROWS = 128

export const rangeFor = ({ field, scale }: Slot): PlotRange =>
  new PlotRange(isCircular(field) ? 360 * scale : 0)

const extentsAt = (level: number, block: PackedBlock): Extents =>
  level === 0 ? packetExtents(block) : summaryExtents(block)

/** Writes every summary that is due, from the blocks of packets that start by `untilStamp`, which must be final. */
export function summarise(
  table: BlockTable,
  attempt: number,
  packet: PeriodicPacket,
  untilStamp: number,
): void {
  const { apid } = PACKETS[packet]
  for (const [below, bucketS] of BUCKETS_S.slice(1).entries()) {
    const source: Shelf = [attempt, apid, below]
    const target: Shelf = [attempt, apid, below + 1]
    const waiting = table.list(source, table.lastStamp(target, untilStamp), untilStamp)
    const batches = fullBatches(waiting, bucketS)
    if (batches.length === 0) return
    for (const batch of batches) {
      const parts = batch.map((entry) => extentsAt(below, table.get(source, entry)))
      table.put(target, enclose(batch), summaryBlock(parts, TELEMETRY_LAYOUTS[packet].slots, bucketS))
    }
  }
}

function fullBatches(entries: BlockEntry[], bucketS: number): BlockEntry[][] {
  const batches: BlockEntry[][] = []
  let batch: BlockEntry[] = []
  let rows = 0
  for (const entry of entries) {
    batch.push(entry)
    rows += Math.min(entry.count, (entry.maxTimeS - entry.minTimeS + 1) / bucketS)
    if (rows < SUMMARY_ROWS) continue
    batches.push(batch)
    batch = []
    rows = 0
  }
  return batches
}

function enclose(entries: BlockEntry[]): Omit<BlockEntry, 'count'> {
  const all = (key: keyof BlockEntry): number[] => entries.map((entry) => entry[key])
  return {
    firstStamp: Math.min(...all('firstStamp')),
    lastStamp: Math.max(...all('lastStamp')),
    minTimeS: Math.min(...all('minTimeS')),
    maxTimeS: Math.max(...all('maxTimeS')),
  }
}

/** Where each run of rows in one bucket ends. */
function bucketEnds({ count, firstS }: Extents, bucketS: number): number[] {
  const ends: number[] = []
  const bucketOf = (row: number): number => Math.floor((firstS[row] ?? 0) / bucketS)
  for (let row = 1; row <= count; row++)
    if (row === count || bucketOf(row) !== bucketOf(row - 1)) ends.push(row)
  return ends
}

/** A bucket that two parts share gets a row from each. */
function summaryBlock(parts: Extents[], slots: Slot[], bucketS: number): Block {
  const width = SUMMARY_HEAD + 2 * slots.length
  const runs = parts.map((part) => ({ part, ends: bucketEnds(part, bucketS) }))
  const count = runs.reduce((sum, { ends }) => sum + ends.length, 0)
  const rows = new Float64Array(count * width)
  let start = 0
  for (const { part, ends } of runs) {
    const own = rows.subarray(start, (start += ends.length * width))
    writeTimes(own, width, part, ends)
    slots.forEach((slot, position) => writeBounds(own, width, part, ends, slot, position))
  }
  return { rowBytes: width * DOUBLE_BYTES, count, rows: new Uint8Array(rows.buffer) }
}

function writeTimes(rows: Float64Array, width: number, part: Extents, ends: number[]): void {
  const { firstS, lastS, staleS, losses } = part
  let first = 0
  ends.forEach((end, at) => {
    let loss = losses[first] ?? 0
    for (let row = first + 1; row < end; row++) {
      if (losses[row] || (firstS[row] ?? 0) > (staleS[row - 1] ?? 0)) loss = 1
    }
    rows.set([firstS[first] ?? 0, lastS[end - 1] ?? 0, staleS[end - 1] ?? 0, loss], at * width)
    first = end
  })
}

function writeBounds(
  rows: Float64Array,
  width: number,
  part: Extents,
  ends: number[],
  slot: Slot,
  position: number,
): void {
  const bounds = part.boundsOf(slot, position)
  let to = SUMMARY_HEAD + 2 * position
  if (typeof bounds === 'number') {
    for (; to < rows.length; to += width) rows[to] = rows[to + 1] = bounds
    return
  }
  const { lows, highs } = bounds
  const range = rangeFor(slot)
  let row = 0
  for (const end of ends) {
    range.clear()
    for (; row < end; row++) range.add(lows[row] ?? NaN, highs[row] ?? NaN)
    rows[to] = range.low
    rows[to + 1] = range.high
    to += width
  }
}

/** All of the line that touches the span, once and in order, from the highest level up to `topLevel` that has it. */
export function* readExtents(
  table: BlockTable,
  line: Line,
  packet: PacketName,
  span: TimeSpan,
  topLevel: number,
): Generator<Extents> {
  for (const { attempt, untilS } of line) {
    const untilStamp = lastStampOf(untilS)
    let coveredStamp = -1
    for (let level = topLevel; level >= 0; level--) {
      const shelf: Shelf = [attempt, PACKETS[packet].apid, level]
      for (const entry of table.list(shelf, coveredStamp, untilStamp, span)) {
        if (entry.lastStamp <= untilStamp) yield extentsAt(level, table.get(shelf, entry))
        // A summary that runs past a fork, or past the moment of a replay, would show what came later.
        else if (level === 0) {
          const block = table.get(shelf, entry)
          yield packetExtents(block, rowsReceivedBy(block, untilS))
        }
      }
      coveredStamp = Math.max(coveredStamp, table.lastStamp(shelf, untilStamp))
    }
  }
}
