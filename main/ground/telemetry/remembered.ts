/** Most values stand still from one packet to the next, so what rests on them alone need not be worked out again. */
import { PACKET_OF } from '@shared/dictionary/telemetry'
import type { ParameterName, ParameterReader, PeriodicPacket } from '@shared/dictionary/telemetry'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import type { LatestTelemetry } from './latest'

/** The bytes that have been read from one kind's latest packet, or from the one before it. */
interface Source {
  name: PeriodicPacket
  isPrevious: boolean
  offsets: number[]
  /** The packet that the result rests on. */
  packet: Uint8Array | undefined
}

/** A result, kept for as long as every byte that was ever read through `read` and `before` stays the same. */
export class Remembered<Result extends object> {
  private readonly sources: Source[] = []
  private readonly noted = { latest: new Set<ParameterName>(), previous: new Set<ParameterName>() }
  private kept: Result | null = null

  constructor(private readonly telemetry: LatestTelemetry) {}

  readonly read = ((name: ParameterName) => {
    this.note(name, false)
    return this.telemetry.read(name)
  }) as ParameterReader

  readonly before = ((name: ParameterName) => {
    this.note(name, true)
    return this.telemetry.readPrevious(name)
  }) as ParameterReader

  /** Null if it must be worked out again. */
  recall(): Result | null {
    for (const source of this.sources) if (this.hasChanged(source)) return null
    return this.kept
  }

  /** It must have been worked out just now, from `read` and `before` alone. */
  keep(result: Result): Result {
    for (const source of this.sources) source.packet = this.packetOf(source)
    return (this.kept = result)
  }

  forget(): void {
    this.kept = null
  }

  private hasChanged(source: Source): boolean {
    const then = source.packet
    const now = this.packetOf(source)
    if (!now || !then) return now !== then
    for (const at of source.offsets) if (now[at] !== then[at]) return true
    return false
  }

  private packetOf({ name, isPrevious }: Source): Uint8Array | undefined {
    const reception = this.telemetry.reception(name)
    return (isPrevious ? reception?.previous : null) ?? reception?.packet
  }

  private note(parameter: ParameterName, isPrevious: boolean): void {
    const noted = isPrevious ? this.noted.previous : this.noted.latest
    if (noted.has(parameter)) return
    noted.add(parameter)
    const name = PACKET_OF[parameter]
    let source = this.sources.find((other) => other.name === name && other.isPrevious === isPrevious)
    if (!source) this.sources.push((source = { name, isPrevious, offsets: [], packet: undefined }))
    const { offset, sizeBytes, validAt } = PARAMETER_SLOTS[parameter]
    for (let at = offset; at < offset + sizeBytes; at++) source.offsets.push(at)
    if (validAt >= 0) source.offsets.push(validAt)
  }
}
