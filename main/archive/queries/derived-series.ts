/**
 * Plots a derived parameter. The archive's summaries cannot give one, since the least of a difference is not the
 * difference of the least. So it is worked out from every sample, a chunk at a time, and settled chunks are kept.
 */
import type { PlotQuery } from '@shared/api/methods/plots'
import type { Series } from '@shared/api/plots'
import { PACKETS } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import { evaluate, type Derived } from '@shared/procedure/expression'
import type { TimeBase } from '@shared/time/bases'
import type { TimeSpan } from '../block-table'
import type { Line } from '../database'
import { LONGEST_FRESH_S, type PacketStore } from '../packet-store'
import { moments } from './moments'

const CHUNK_S = 2048
/** Each divides a chunk, and every step of a plot that is as long. */
const BUCKETS_S = [1, 16, 64, 256, 1024]
/** No live sample comes later than this after its time, in either base. */
const SETTLING_S = 3600
/** A query works out this many new chunks at most, so that the clock runs and commands are heard. */
const CHUNKS_A_QUERY = 8
const MAX_KEPT_SERIES = 24
const MAX_KEPT_POINTS = 150_000

interface Point {
  timeS: number
  untilS: number
  low: number
  high: number
  hasDropout: boolean
  hasRecorded: boolean
}

/** Into the last point if they share a column. */
function gather(points: Point[], point: Point, stepS: number): void {
  const last = points.at(-1)
  if (!last || Math.floor(last.timeS / stepS) !== Math.floor(point.timeS / stepS))
    return void points.push({ ...point })
  last.hasDropout ||= point.hasDropout || point.timeS > last.untilS
  last.hasRecorded ||= point.hasRecorded
  last.low = Math.min(last.low, point.low)
  last.high = Math.max(last.high, point.high)
  last.untilS = point.untilS
}

export class DerivedSeries {
  /** By formula, base and bucket, the last used last; and within those by each chunk's start. */
  private readonly kept = new Map<string, Map<number, Point[]>>()
  private line: Line = []
  private history: TimeSpan = { fromS: 0, toS: 0 }
  private chunksLeft = 0
  /** Whether the last query left out chunks that another will reach. */
  isPartial = false

  /** What it keeps is true of one history only: after a rewind the same times hold other samples. */
  constructor(
    readonly store: PacketStore,
    readonly historyId: string,
  ) {}

  /** Begins a query. `history` runs from the archive's first second to the moment on view. */
  begin(line: Line, history: TimeSpan): void {
    if (history.toS < this.history.toS) this.kept.clear()
    else if (this.kept.size > 0) this.forgetPlayedBack(line)
    Object.assign(this, { line, history, chunksLeft: CHUNKS_A_QUERY, isPartial: false })
  }

  read(derived: Derived, { fromS, toS, timeBase = 'packet' }: PlotQuery, stepS: number): Series {
    const bucketS = BUCKETS_S.findLast((one) => stepS % one === 0) ?? 1
    const chunks = this.chunksOf(JSON.stringify([derived.formula, timeBase, bucketS]), bucketS)
    const firstS = Math.max(fromS - stepS - LONGEST_FRESH_S, this.history.fromS - SETTLING_S)
    const lastS = Math.min(toS + stepS + LONGEST_FRESH_S, this.history.toS + SETTLING_S)
    const work = (span: TimeSpan): Point[] => this.workOut(derived, span, timeBase, bucketS)

    const settledS = Math.floor((this.history.toS - SETTLING_S) / CHUNK_S) * CHUNK_S
    const newestFirst = lastS >= settledS ? [work({ fromS: Math.max(firstS, settledS), toS: lastS })] : []
    const lastChunkS = Math.min(settledS - CHUNK_S, Math.floor(lastS / CHUNK_S) * CHUNK_S)
    for (let startS = lastChunkS; startS + CHUNK_S > firstS; startS -= CHUNK_S) {
      if (!chunks.has(startS) && this.chunksLeft-- <= 0) {
        this.isPartial = true
        break
      }
      const points = chunks.get(startS) ?? work({ fromS: startS, toS: startS + CHUNK_S - 1 })
      chunks.set(startS, points)
      newestFirst.push(points)
    }

    const columns: Point[] = []
    for (const points of newestFirst.reverse()) for (const point of points) gather(columns, point, stepS)
    // With the nearest on either side, so that a line reaches the edges.
    const shown = columns.filter(
      (_, at) =>
        (columns[at + 1]?.timeS ?? Infinity) >= fromS && (columns[at - 1]?.timeS ?? -Infinity) <= toS,
    )
    const recordedS = shown.flatMap(({ timeS, hasRecorded }) => (hasRecorded ? timeS : []))
    return {
      ...(recordedS.length > 0 && { recordedS }),
      timesS: shown.map(({ timeS }) => timeS),
      holdsS: shown.map(({ timeS, untilS }) => Math.max(0, untilS - timeS)),
      lows: shown.map(({ low }) => low),
      highs: shown.map(({ high }) => high),
      dropoutsS: shown.flatMap(({ timeS, hasDropout }) => (hasDropout ? timeS : [])),
    }
  }

  private workOut({ formula, inputs }: Derived, span: TimeSpan, base: TimeBase, bucketS: number): Point[] {
    const points: Point[] = []
    // A little further, to see whether the last value ends there.
    const reach = { ...span, toS: span.toS + 3 }
    for (const { timeS, read, staleS, isRecorded } of moments(this.store, this.line, inputs, reach, base)) {
      const value = evaluate(formula, read)
      const last = points.at(-1)
      if (typeof value !== 'number') {
        if (last) last.untilS = Math.min(last.untilS, timeS)
      } else if (timeS > span.toS) break
      else {
        const marks = { hasDropout: false, hasRecorded: isRecorded() }
        gather(points, { timeS, untilS: staleS(), low: value, high: value, ...marks }, bucketS)
      }
    }
    return points
  }

  private chunksOf(key: string, bucketS: number): Map<number, Point[]> {
    const known = this.kept.get(key)
    const chunks =
      known && (known.size * CHUNK_S) / bucketS < MAX_KEPT_POINTS ? known : new Map<number, Point[]>()
    this.kept.delete(key)
    this.kept.set(key, chunks)
    for (const old of [...this.kept.keys()].slice(0, -MAX_KEPT_SERIES)) this.kept.delete(old)
    return chunks
  }

  /** The recorder fills in the past. */
  private forgetPlayedBack(line: Line): void {
    for (const { packet } of this.store.read(line, PACKETS.RECORDED_HOUSEKEEPING.apid, this.history.toS)) {
      const startS = Math.floor(timeOf(packet) / CHUNK_S) * CHUNK_S
      // In another base it stands a light time later.
      for (const chunks of this.kept.values())
        for (const atS of [startS, startS + CHUNK_S, startS + 2 * CHUNK_S]) chunks.delete(atS)
    }
  }
}
