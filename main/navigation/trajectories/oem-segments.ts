/** From an OEM's metadata and rows, in either of its forms, to a table. */
import { InputError } from '@shared/input/errors'
import type { Vec3 } from '@shared/physics/vector'
import { quote } from '@shared/text/names'
import { formatDuration } from '@shared/time/utc'
import type { Metadata } from './oem-metadata'
import type { SegmentBuilder } from './segment-builder'
import { readComponent, ROW_LENGTH, type ReadTable, type Segment } from './state-table'
import { TableBuilder } from './table-builder'
import { epochReader, formatTt } from './time-scales'

/** Rows on a fixed step may stop short of the span by up to a step, and by a minute without harm. */
const UNREMARKABLE_SHORTFALL_S = 60
const PLACEHOLDER = /^(?:UNKNOWN|NA|NONE|TBD)?$/

interface OpenSegment {
  builder: SegmentBuilder
  readEpoch: (text: string) => number
  fromTtS: number | undefined
  toTtS: number | undefined
}

const plain = (name = ''): string => name.toUpperCase().replace(/[^\p{L}\d]/gu, '')

export class OemSegments {
  private readonly table = new TableBuilder()
  private readonly object = new Map<string, string>()
  private readonly statedStarts = new Map<Segment, number>()
  private readonly statedStops = new Map<Segment, number>()
  private current: OpenSegment | undefined

  get isOpen(): boolean {
    return this.current !== undefined
  }

  open(metadata: Metadata): void {
    const { centre, frame, scale } = metadata.required()
    this.requireOneObject(metadata)
    const readEpoch = epochReader(scale)
    const timeOf = (key: string): number | undefined => {
      const text = metadata.get(key)
      return text === undefined ? undefined : readEpoch(text)
    }
    const frameEpochTtS = /^(?:[MT]OD|TEME)$/.test(frame) ? timeOf('REF_FRAME_EPOCH') : undefined
    if (frameEpochTtS !== undefined)
      this.table.warn(`${frame} is taken as it stood at REF_FRAME_EPOCH, and not at each row's own time`)
    if (scale === 'UT1') this.table.warn('UT1 is taken as UTC, so times may be up to 0.9 s off')
    this.current = {
      builder: this.table.open(centre, frame, frameEpochTtS),
      readEpoch,
      fromTtS: timeOf('USEABLE_START_TIME') ?? timeOf('START_TIME'),
      toTtS: timeOf('USEABLE_STOP_TIME') ?? timeOf('STOP_TIME'),
    }
  }

  /** Position and velocity, and then any accelerations. */
  add(epoch: string, components: string[]): void {
    if (!this.current) throw new InputError('this row comes before its metadata')
    const values = components.map(readComponent)
    const { builder, readEpoch } = this.current
    builder.add(readEpoch(epoch), values.slice(0, 3) as Vec3, values.slice(3, 6) as Vec3)
  }

  close(): void {
    if (!this.current) return
    const { builder, fromTtS, toTtS } = this.current
    const segments = builder.finish(fromTtS, toTtS)
    this.table.keep(segments)
    this.current = undefined
    const [first, last] = [segments[0], segments.at(-1)]
    if (first && fromTtS !== undefined) this.statedStarts.set(first, fromTtS)
    if (last && toTtS !== undefined) this.statedStops.set(last, toTtS)
  }

  finish(): ReadTable {
    this.close()
    const table = this.table.finish(this.object.get('OBJECT_NAME') ?? '')
    const shortfalls = table.segments.flatMap((segment, at, all) =>
      this.shortfalls(all[at - 1], segment, all[at + 1]),
    )
    return { ...table, warnings: [...shortfalls, ...table.warnings] }
  }

  /** Nothing is missing where a neighbour takes over: some programs give every segment the whole file's span. */
  private shortfalls(before: Segment | undefined, segment: Segment, after: Segment | undefined): string[] {
    const { fromTtS, toTtS } = segment
    const lateS = fromTtS - (this.statedStarts.get(segment) ?? Infinity)
    const earlyS = (this.statedStops.get(segment) ?? -Infinity) - toTtS
    const warnings: string[] = []
    if (Math.min(lateS, fromTtS - (before?.toTtS ?? -Infinity)) > allowedS(segment, 0))
      warnings.push(`the rows start at ${formatTt(fromTtS)}, ${formatDuration(lateS)} after START_TIME`)
    if (Math.min(earlyS, (after?.fromTtS ?? Infinity) - toTtS) > allowedS(segment, -2 * ROW_LENGTH)) {
      const hint = after ? '' : '; the file may have been cut short'
      warnings.push(`the rows stop at ${formatTt(toTtS)}, ${formatDuration(earlyS)} before STOP_TIME${hint}`)
    }
    return warnings
  }

  private requireOneObject(metadata: Metadata): void {
    for (const key of ['OBJECT_NAME', 'OBJECT_ID']) {
      const [earlier, given] = [this.object.get(key), metadata.get(key)]
      if (given === undefined) continue
      if (earlier === undefined) this.object.set(key, given)
      else if (
        plain(earlier) !== plain(given) &&
        ![earlier, given].some((one) => PLACEHOLDER.test(plain(one)))
      ) {
        const objects = `${key} ${quote(earlier)} and ${quote(given)}`
        throw new InputError(`its segments name different objects, ${objects}; a file may hold only one`)
      }
    }
  }
}

function allowedS({ rows }: Segment, at: number): number {
  const stepS = (rows.at(at + ROW_LENGTH) ?? 0) - (rows.at(at) ?? 0)
  return Math.max(UNREMARKABLE_SHORTFALL_S, 1.01 * stepS)
}
