/** The light time through a rehearsal, from the station's own readings, so that every archive has it. */
import { PARAMETER_SLOTS, TELEMETRY_LAYOUTS } from '@shared/packets/telemetry-packet'
import { ALL_TIME, type TimeSpan } from '../block-table'
import type { Line } from '../database'
import type { Extents } from '../extents'
import type { PacketStore } from '../packet-store'

/** Across Earth's orbit: about as much as the light time can grow in a rehearsal. */
const GROWTH_S = 1000
const SLOT = PARAMETER_SLOTS.DSN_LIGHT_TIME
const POSITION = TELEMETRY_LAYOUTS.STATION.slots.indexOf(SLOT)

/** The first reading, and its trend. Signals that were already on their way left before it. */
interface Origin {
  timeS: number
  lightS: number
  rate: number
}

const origins = new WeakMap<PacketStore, Origin>()

function lightTimesOf(part: Extents): (row: number) => number {
  const bounds = part.boundsOf(SLOT, POSITION)
  if (typeof bounds === 'number') return () => bounds / SLOT.scale
  return (row) => ((bounds.lows[row] ?? NaN) + (bounds.highs[row] ?? NaN)) / 2 / SLOT.scale
}

function originOf(store: PacketStore, line: Line): Origin | null {
  if (store.link !== 'real') return null
  const known = origins.get(store)
  if (known) return known
  // The whole first block, even in a replay of its first seconds: every line begins with it.
  const opening = line.slice(0, 1).map((segment) => ({ ...segment, untilS: ALL_TIME.toS }))
  const [part] = store.extents(opening, 'STATION', ALL_TIME, 0)
  if (!part) return null
  const lightAt = lightTimesOf(part)
  const [timeS = 0, lightS, last] = [part.firstS[0], lightAt(0) || 0, part.count - 1]
  const origin = { timeS, lightS, rate: (lightAt(last) - lightS) / ((part.firstS[last] ?? 0) - timeS) || 0 }
  origins.set(store, origin)
  return origin
}

/** Turns one clock's seconds into the other's, in and about a span. It reads the archive only as far as it is asked. */
export class LightTimes {
  /** No delay is longer. */
  readonly mostS: number
  private readonly origin: Origin | null
  private parts: Iterator<Extents, void> | null = null
  /** Each whole number of seconds of delay, and the spacecraft time from which it holds. */
  private readonly startsS: number[] = []
  private readonly delaysS: number[] = []
  private readUntilS = -Infinity

  /** At level 0 it is right to the second. At a level of summaries it is right to far less than their bucket. */
  constructor(store: PacketStore, line: Line, { fromS, toS }: TimeSpan, level = 0) {
    this.origin = originOf(store, line)
    const marginS = (this.mostS = this.origin ? Math.ceil(this.origin.lightS) + GROWTH_S : 0)
    if (!this.origin) return
    this.parts = store.extents(line, 'STATION', { fromS: fromS - marginS, toS: toS + marginS }, level)
  }

  /** When the signal of that second on board reaches the station. */
  readonly toEarthS = (onBoardS: number): number => onBoardS + this.delayS(onBoardS)

  /** The last second on board whose signal has reached the station by then. */
  readonly toSpacecraftS = (receivedS: number): number => {
    let onBoardS = receivedS - this.delayS(receivedS - this.delayS(receivedS))
    while (this.toEarthS(onBoardS + 1) <= receivedS) onBoardS++
    while (this.toEarthS(onBoardS) > receivedS) onBoardS--
    return onBoardS
  }

  private delayS(onBoardS: number): number {
    const { origin, startsS } = this
    if (!origin) return 0
    if (onBoardS < origin.timeS)
      return Math.round(origin.lightS - origin.rate * Math.min(origin.timeS - onBoardS, origin.lightS))
    while (this.parts && this.readUntilS < onBoardS) this.readOn(this.parts)
    let [low, high] = [0, startsS.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((startsS[middle] ?? 0) <= onBoardS) low = middle
      else high = middle - 1
    }
    return this.delaysS[low] ?? Math.round(origin.lightS)
  }

  private readOn(parts: Iterator<Extents, void>): void {
    const part = parts.next().value
    if (!part) return void (this.parts = null)
    const lightAt = lightTimesOf(part)
    let heldS = this.delaysS.at(-1)
    for (let row = 0; row < part.count; row++) {
      const [timeS = 0, delayS] = [part.firstS[row], Math.round(lightAt(row))]
      if (timeS <= this.readUntilS || Number.isNaN(delayS)) continue
      this.readUntilS = timeS
      if (delayS === heldS) continue
      this.startsS.push(timeS)
      this.delaysS.push((heldS = delayS))
    }
  }
}
