/** Gathers a file's blocks into one table, with what its user should be told. */
import { InputError } from '@shared/input/errors'
import type { Centre } from './centres'
import { converterOf, type Frame } from './file-frames'
import { MAX_SEGMENTS, SegmentBuilder, TOO_MANY_SEGMENTS, type Tally } from './segment-builder'
import type { ReadTable, Segment } from './state-table'
import { formatTt } from './time-scales'

/** Epochs that were rounded apart may overlap by this much. */
const OVERLAP_S = 0.001

export class TableBuilder implements Tally {
  rowCount = 0
  private readonly warnings = new Set<string>()
  private readonly frames = new Set<Frame>()
  private readonly placed: { segment: Segment; place: number }[] = []
  private blockCount = 0

  warn(warning: string): void {
    this.warnings.add(warning)
  }

  open(centre: Centre, frame: Frame, frameEpochTtS?: number): SegmentBuilder {
    if (++this.blockCount > MAX_SEGMENTS) throw new InputError(TOO_MANY_SEGMENTS)
    this.frames.add(frame)
    return new SegmentBuilder(centre, converterOf(frame, frameEpochTtS), this)
  }

  /** The segments of the block that was opened last. */
  keep(segments: Segment[]): void {
    const place = this.blockCount
    if (segments.length === 0)
      this.warn(`segment ${place} has no two rows at different times, and is left out`)
    for (const segment of segments) this.placed.push({ segment, place })
    if (this.placed.length > MAX_SEGMENTS) throw new InputError(TOO_MANY_SEGMENTS)
  }

  finish(name: string): ReadTable {
    const placed = this.placed.sort((a, b) => a.segment.fromTtS - b.segment.fromTtS)
    if (placed.length === 0)
      throw new InputError('a trajectory needs two rows at least, at different times, in one segment')
    placed.forEach(({ segment, place }, at) => {
      const before = placed[at - 1]
      if (!before || segment.fromTtS >= before.segment.toTtS - OVERLAP_S) return
      const both = `both give a path from ${formatTt(segment.fromTtS)}`
      throw new InputError(
        `segment ${place} starts before segment ${before.place} ends, so ${both}; keep one`,
      )
    })
    const segments = placed.map(({ segment }) => segment)
    return { name, segments, frames: [...this.frames], warnings: [...this.warnings] }
  }
}
