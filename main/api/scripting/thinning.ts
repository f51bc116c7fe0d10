/** Cuts history down to a number of rows. Each that is kept is a real one, and no peak or trough is lost. */
import type { TimeSpan } from '../../archive/block-table'
import type { Cell } from '../../exchange/csv'

export interface TimedCells {
  timeS: number
  /** The time as text, and then the values. */
  cells: Cell[]
}

export class Thinner {
  private readonly columnCount: number
  private readonly bucketS: number
  private bucket = -Infinity
  /** For each column, the bucket's rows with its lowest and its highest value. */
  private extremes: [TimedCells, TimedCells][] = []
  private first: TimedCells | undefined

  constructor(
    private readonly span: TimeSpan,
    nameCount: number,
    points: number,
  ) {
    // With too few points for every extreme, it keeps each bucket's first row.
    this.columnCount = points >= 2 * nameCount ? nameCount : 0
    const buckets = Math.floor(points / Math.max(1, 2 * this.columnCount))
    this.bucketS = (span.toS - span.fromS + 1) / buckets
  }

  /** Gives those of the buckets that these rows have completed. */
  take(rows: readonly TimedCells[]): TimedCells[] {
    const kept: TimedCells[] = []
    for (const row of rows) {
      const withinS = Math.min(Math.max(row.timeS, this.span.fromS), this.span.toS)
      const bucket = Math.floor((withinS - this.span.fromS) / this.bucketS)
      if (bucket > this.bucket) {
        kept.push(...this.finish())
        this.bucket = bucket
        this.first = row
        this.extremes = Array.from({ length: this.columnCount }, () => [row, row])
      }
      this.extremes.forEach((pair, column) => {
        const [value = null, low = null, high = null] = [row, ...pair].map(({ cells }) => cells[column + 1])
        if (value === null) return
        if (low === null || value < low) pair[0] = row
        if (high === null || value > high) pair[1] = row
      })
    }
    return kept
  }

  /** Those of the bucket in hand. */
  finish(): TimedCells[] {
    const rows = this.columnCount > 0 ? this.extremes.flat() : this.first ? [this.first] : []
    return [...new Set(rows)].sort((a, b) => a.timeS - b.timeS)
  }
}
