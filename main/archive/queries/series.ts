/** Reduces archived telemetry to a plot's width. */
import type { PlotQuery } from '@shared/api/methods/plots'
import type { PlotData, Series } from '@shared/api/plots'
import { isDerivedName } from '@shared/derived/names'
import { PACKET_OF, PERIODIC_PACKETS, type ParameterName } from '@shared/dictionary/telemetry'
import type { Slot } from '@shared/packets/layout'
import { PARAMETER_SLOTS, TELEMETRY_LAYOUTS } from '@shared/packets/telemetry-packet'
import type { PlotRange } from '@shared/plots/range'
import type { TimeSpan } from '../block-table'
import type { Line } from '../database'
import type { Bounds, Extents } from '../extents'
import { LONGEST_FRESH_S, type PacketStore } from '../packet-store'
import { BUCKETS_S, rangeFor } from '../summaries'
import { LightTimes } from './light-times'
import { clockOf, placementOf, type Placement } from './placement'
import { playedBackExtents } from './played-back'

/** The coarsest level of summaries that is no coarser than the plot. */
export function levelFor({ fromS, toS, columns }: PlotQuery): number {
  const columnS = (toS - fromS) / columns
  return Math.max(
    0,
    BUCKETS_S.findLastIndex((bucketS) => bucketS <= 1.5 * columnS),
  )
}

export function querySeries(store: PacketStore, line: Line, query: PlotQuery): Omit<PlotData, 'marks'> {
  const { fromS, toS, columns, timeBase = 'packet' } = query
  const columnS = (toS - fromS) / columns
  // Columns are whole buckets, fixed in time, so that a scrolling plot does not shimmer.
  const level = levelFor(query)
  const bucketS = BUCKETS_S[level] ?? 1
  const stepS = bucketS * Math.max(1, Math.round(columnS / bucketS))
  const reach = { fromS: fromS - stepS - LONGEST_FRESH_S, toS: toS + stepS + LONGEST_FRESH_S }
  const lightTimes = new LightTimes(store, line, reach, level)
  const series: PlotData['series'] = {}
  for (const packet of PERIODIC_PACKETS) {
    const names = [...new Set(query.names)].flatMap((name) =>
      !isDerivedName(name) && PACKET_OF[name] === packet ? name : [],
    )
    if (names.length === 0) continue
    const placement = placementOf(clockOf(packet), timeBase, lightTimes)
    const ownReach = placement.reach(reach)
    const recorded =
      packet === 'HOUSEKEEPING' ? placed(playedBackExtents(store, line, ownReach), placement) : null
    const reducers = names.map((name) => new Reducer(name, stepS, query, recorded))
    for (const stamped of store.extents(line, packet, ownReach, level)) {
      const part = placed(stamped, placement)
      for (const reducer of reducers) reducer.add(part)
    }
    for (const reducer of reducers) series[reducer.name] = reducer.finish()
  }
  return { stepS, series }
}

const placed = (part: Extents, { place }: Placement): Extents => ({
  ...part,
  firstS: part.firstS.map(place),
  staleS: part.staleS.map(place),
})

const valueAt = (bounds: Bounds | number, side: keyof Bounds, row: number): number =>
  typeof bounds === 'number' ? bounds : (bounds[side][row] ?? NaN)

/** Rows, with one parameter's values and whether they are valid. */
interface Rows {
  part: Extents
  bounds: Bounds | number
  flags: Bounds | number
}

class Reducer {
  private readonly series: Series = { timesS: [], holdsS: [], lows: [], highs: [], dropoutsS: [] }
  private readonly slots: Slot[]
  private readonly slot: Slot
  private readonly validity: Slot | undefined
  private readonly range: PlotRange
  private readonly firstColumn: number
  private readonly lastColumn: number
  /** The point in hand. */
  private column = -Infinity
  private timeS = 0
  private untilS = 0
  private hasDropout = false
  private hasRecorded = false
  /** Played-back samples, which go in among the live ones. */
  private readonly recorded: Rows | null
  private nextRecorded = 0

  constructor(
    readonly name: ParameterName,
    private readonly stepS: number,
    private readonly span: TimeSpan,
    recorded: Extents | null,
  ) {
    this.slots = TELEMETRY_LAYOUTS[PACKET_OF[name]].slots
    this.slot = PARAMETER_SLOTS[name]
    this.validity = this.slots.find(({ name }) => name === this.slot.field.validIf)
    this.range = rangeFor(this.slot)
    this.firstColumn = Math.floor(Math.ceil(span.fromS) / stepS)
    this.lastColumn = Math.floor(span.toS / stepS)
    this.recorded = recorded?.count ? this.rowsOf(recorded) : null
  }

  add(part: Extents): void {
    const rows = this.rowsOf(part)
    for (let row = 0; row < part.count; row++) {
      if (this.recorded) this.addRecorded(this.recorded, part.firstS[row] ?? 0)
      this.addRow(rows, row)
    }
  }

  finish(): Series {
    if (this.recorded) this.addRecorded(this.recorded, Infinity)
    this.keep()
    return this.series
  }

  private rowsOf(part: Extents): Rows {
    const { slot, slots, validity } = this
    const flags = validity ? part.boundsOf(validity, slots.indexOf(validity)) : 1
    return { part, bounds: part.boundsOf(slot, slots.indexOf(slot)), flags }
  }

  private addRecorded(rows: Rows, beforeS: number): void {
    while ((rows.part.firstS[this.nextRecorded] ?? Infinity) < beforeS) {
      const { untilS } = this
      if (!this.addRow(rows, this.nextRecorded++)) continue
      this.hasRecorded = true
      // It must not cut short the live sample before it.
      this.untilS = Math.max(this.untilS, untilS)
    }
  }

  /** Gives whether it went into the point in hand. */
  private addRow({ part, bounds, flags }: Rows, row: number): boolean {
    const { range } = this
    const firstS = part.firstS[row] ?? 0
    const column = Math.floor(firstS / this.stepS)
    // Time can run backward only if another system's clock does. What was drawn first stands.
    if (column < this.column || firstS > this.span.toS + this.stepS + LONGEST_FRESH_S) return false
    const low = valueAt(bounds, 'lows', row)
    if (Number.isNaN(low)) {
      this.untilS = Math.min(this.untilS, firstS)
      return false
    }
    if (column > this.column) {
      if (this.column > this.lastColumn) return false
      // Of the points before the span, only the last is kept.
      if (column >= this.firstColumn) this.keep()
      range.clear()
      this.column = column
      this.timeS = firstS
      this.hasDropout = this.hasRecorded = false
    } else if (firstS > this.untilS) this.hasDropout = true
    if (part.losses[row] || valueAt(flags, 'lows', row) === 0) this.hasDropout = true
    range.add(low, valueAt(bounds, 'highs', row))
    this.untilS = part.staleS[row] ?? 0
    return true
  }

  private keep(): void {
    const { series, range, slot } = this
    if (Number.isNaN(range.low)) return
    // A column that starts before the span may hold the sample on its edge.
    const timeS = this.column === this.firstColumn ? Math.max(this.timeS, this.span.fromS) : this.timeS
    series.timesS.push(timeS)
    series.holdsS.push(Math.max(0, this.untilS - timeS))
    series.lows.push(range.low / slot.scale)
    series.highs.push(range.high / slot.scale)
    if (this.hasDropout) series.dropoutsS.push(timeS)
    if (this.hasRecorded) (series.recordedS ??= []).push(timeS)
  }
}
