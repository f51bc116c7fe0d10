/** The transmitter's side of commanding: sequence counts, packets, and when each will arrive. */
import type { Command } from '@shared/dictionary/commands'
import { radiationTimeS } from '@shared/physics/link'
import { CRC_BYTES, nextSequenceCount, PRIMARY_HEADER_BYTES } from '@shared/packets/ccsds'
import { COMMAND_LAYOUTS, encodeCommand } from '@shared/packets/command-packet'
import { hexToBytes } from '@shared/text/numbers'
import type { GroundClock } from '../clock'

/** Well above the rounding of DSN_LIGHT_TIME. */
const LIGHT_TIME_DOUBT_S = 0.001

/** Ours is encoded as it leaves. Another system's goes as it came, and has no `id` if it is not a command we know. */
export type Waiting = { id: number; command: Command } | { id: number | null; hex: string }

export interface UplinkState {
  sequenceCount: number
  /** When the transmitter finishes what it has been given. */
  freeS: number
  waiting: Waiting[]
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

export class Uplink {
  private waitingBytes: number

  constructor(
    private readonly state: UplinkState,
    private readonly ground: GroundClock & { readonly telemetry: { readonly delayS: number } },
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
    return this.arrivalAfter(
      ground.timeS,
      Math.max(state.freeS, ground.timeS) + radiationTimeS(ground.link, sizeBytes),
    )
  }

  /** The packets that start on their way in the second that follows `fromS`. Ours skip the counts in `taken`. */
  radiate(fromS: number, taken: readonly number[]): Radiated[] {
    const { state } = this
    const radiated: Radiated[] = []
    for (const item of state.waiting) {
      if (state.freeS >= fromS + 1) break
      const packet = 'hex' in item ? hexToBytes(item.hex) : this.encode(item.command, taken)
      state.freeS = Math.max(state.freeS, fromS) + radiationTimeS(this.ground.link, packet.length)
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
