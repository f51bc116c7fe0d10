/** The transmitter's side of commanding: sequence counts, packets, and when each will arrive. */
import type { Command } from '@shared/dictionary/commands'
import { radiationTimeS } from '@shared/physics/link'
import { CRC_BYTES, nextSequenceCount, PRIMARY_HEADER_BYTES } from '@shared/packets/ccsds'
import { COMMAND_LAYOUTS, encodeCommand } from '@shared/packets/command-packet'
import { hexToBytes } from '@shared/text/numbers'
import type { GroundClock } from '../clock'
import { CLOSING_S, type Coverage } from '../coverage'
import type { LatestTelemetry } from '../telemetry/latest'

/** Well above the rounding of DSN_LIGHT_TIME. */
const LIGHT_TIME_DOUBT_S = 0.001
/** Commands are given up once the station has failed to transmit for this much of the time that it should have. */
const LONGEST_HELD_S = 8 * 3600

export const NO_UPLINK_LEFT = 'no track is left in which it could be sent'
const HELD_TOO_LONG =
  'the station could not transmit in eight hours of its tracks; send it again if it is still wanted'

/** Ours is encoded as it leaves. Another system's goes as it came, and has no `id` if it is not a command we know. */
export type Waiting = { id: number; command: Command } | { id: number | null; hex: string }

export interface UplinkState {
  sequenceCount: number
  /** When the transmitter finishes what it has been given. */
  freeS: number
  waiting: Waiting[]
  /** For how many seconds of open window the station has not been able to send what waits. */
  heldS?: number
}

export const idleUplink = (): UplinkState => ({ sequenceCount: 0, freeS: 0, waiting: [] })

export interface Radiated {
  id: number | null
  packet: Uint8Array
  arrivalS: number
  /** These differ from it only if it comes within a hair of a cycle's start. */
  earliestS: number
  latestS: number
}

export const packetBytes = ({ name }: Command): number =>
  PRIMARY_HEADER_BYTES + COMMAND_LAYOUTS[name].end + CRC_BYTES
export const sizeOf = (item: Waiting): number =>
  'hex' in item ? item.hex.length / 2 : packetBytes(item.command)
const totalBytes = (items: readonly Waiting[]): number => items.reduce((sum, item) => sum + sizeOf(item), 0)

interface Sources extends GroundClock {
  readonly telemetry: Pick<LatestTelemetry, 'delayS' | 'read'>
  readonly coverage: Coverage
}

export class Uplink {
  private waitingBytes: number

  constructor(
    private readonly state: UplinkState,
    private readonly ground: Sources,
  ) {
    this.waitingBytes = totalBytes(state.waiting)
  }

  get isWaiting(): boolean {
    return this.state.waiting.length > 0
  }

  add(item: Waiting): void {
    this.state.waiting.push(item)
    this.waitingBytes += sizeOf(item)
  }

  remove(id: number): void {
    this.state.waiting = this.state.waiting.filter((item) => item.id !== id)
    this.waitingBytes = totalBytes(this.state.waiting)
  }

  /** The cycle in which the last of these would run if they were queued now. With none, that of the queue's last. */
  arrivalS(commands: readonly Command[]): number {
    const { state, ground } = this
    const sizeBytes = commands.reduce((sum, command) => sum + packetBytes(command), this.waitingBytes)
    const readyS = Math.max(state.freeS, ground.timeS)
    const lengthS = radiationTimeS(ground.link, sizeBytes)
    const { schedule } = ground.coverage
    const open = ground.coverage.windowFrom(readyS)
    const goesAtOnce = open && open.fromS <= readyS && readyS + lengthS + CLOSING_S <= open.toS
    if (!schedule || goesAtOnce) return this.arrivalAfter(ground.timeS, readyS + lengthS)
    let [firstBitS, lastBitS] = [readyS, readyS]
    for (const size of [...state.waiting.map(sizeOf), ...commands.map(packetBytes)].concat(
      sizeBytes ? [] : [0],
    )) {
      const ownS = radiationTimeS(ground.link, size)
      firstBitS = this.ground.coverage.fitsS(lastBitS, ownS) ?? lastBitS
      lastBitS = firstBitS + ownS
    }
    return Math.max(Math.floor(firstBitS) + 1, Math.ceil(lastBitS + schedule.sky.delayS(lastBitS)))
  }

  /** Whether the station says that commands can go. One with no tracks always can. */
  get isOpen(): boolean {
    return (this.ground.telemetry.read('DSN_UPLINK') ?? 'COMMAND') === 'COMMAND'
  }

  /** Once a cycle. Empties the queue if it cannot go, and then gives why, and whose commands were in it. */
  giveUp(): { reason: string; ids: (number | null)[] } | null {
    const { state, ground } = this
    if (!ground.coverage.schedule) return null
    const window = this.isWaiting ? ground.coverage.windowFrom(ground.timeS) : undefined
    if (window === undefined || this.isOpen) state.heldS = 0
    else if (window && window.fromS <= ground.timeS) state.heldS = (state.heldS ?? 0) + 1
    if (window !== null && (state.heldS ?? 0) < LONGEST_HELD_S) return null
    this.waitingBytes = 0
    return {
      reason: window ? HELD_TOO_LONG : NO_UPLINK_LEFT,
      ids: state.waiting.splice(0).map(({ id }) => id),
    }
  }

  /** The packets that start on their way in the second that follows `fromS`. Ours skip the counts in `taken`. */
  radiate(fromS: number, taken: readonly number[]): Radiated[] {
    const { state } = this
    const radiated: Radiated[] = []
    for (const item of state.waiting) {
      const readyS = Math.max(state.freeS, fromS)
      if (
        readyS >= fromS + 1 ||
        this.ground.coverage.fitsS(readyS, radiationTimeS(this.ground.link, sizeOf(item))) !== readyS
      )
        break
      const packet = 'hex' in item ? hexToBytes(item.hex) : this.encode(item.command, taken)
      state.freeS = readyS + radiationTimeS(this.ground.link, packet.length)
      const doubtS = this.ground.link === 'real' ? LIGHT_TIME_DOUBT_S : 0
      radiated.push({
        id: item.id,
        packet,
        arrivalS: this.arrivalAfter(fromS, state.freeS),
        earliestS: this.arrivalAfter(fromS, state.freeS - doubtS),
        latestS: this.arrivalAfter(fromS, state.freeS + doubtS),
      })
    }
    this.waitingBytes -= totalBytes(state.waiting.splice(0, radiated.length))
    return radiated
  }

  private arrivalAfter(fromS: number, lastBitS: number): number {
    return Math.max(fromS + 1, Math.ceil(lastBitS + this.ground.telemetry.delayS))
  }

  private encode(command: Command, taken: readonly number[]): Uint8Array {
    const { state } = this
    while (taken.includes(state.sequenceCount)) state.sequenceCount = nextSequenceCount(state.sequenceCount)
    const packet = encodeCommand(command, state.sequenceCount)
    state.sequenceCount = nextSequenceCount(state.sequenceCount)
    return packet
  }
}
