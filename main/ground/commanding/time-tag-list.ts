/** The ground's copy of the commands stored on board, put together from TIME_TAG packets. */
import { timeOf } from '@shared/packets/ccsds'
import { decodeStoredCommand } from '@shared/packets/command-packet'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { StoredCommand } from '@shared/records/command'
import type { LatestTelemetry } from '../telemetry/latest'

export interface TimeTagListState {
  /** In the order they will run. */
  stored: StoredCommand[]
  /** When the spacecraft made the list. */
  listedS: number
}

export interface Listing extends StoredCommand {
  /** Of the packet that stored it. */
  sequenceCount: number | null
  /** The command's opcode and arguments. */
  hex: string
}

export const emptyTimeTagList = (): TimeTagListState => ({ stored: [], listedS: 0 })

export class TimeTagList {
  constructor(
    private readonly state: TimeTagListState,
    private readonly telemetry: Pick<LatestTelemetry, 'read' | 'packetTimeS'>,
  ) {}

  get stored(): readonly StoredCommand[] {
    return this.state.stored
  }

  receive(packet: Uint8Array): Listing | null {
    const { state } = this
    const {
      TAG_POSITION,
      TAG_TOTAL,
      TAG_NUMBER: tag,
      TAG_SEQUENCE,
      TAG_TIME: timeS,
      TAG_COMMAND,
    } = decodeTelemetry('TIME_TAG', packet)
    if (tag === null || timeS === null || TAG_COMMAND === null) return null
    // It is from a list that a newer one has overtaken.
    if (timeOf(packet) < state.listedS) return null
    state.listedS = timeOf(packet)
    const entry = {
      tag,
      timeS,
      command: decodeStoredCommand(TAG_COMMAND).command ?? null,
      listedS: state.listedS,
    }
    // A long list comes slowly at a low rate, so an old entry stays until the new list has passed its place.
    const isListed = (other: StoredCommand): boolean => other.listedS === state.listedS && TAG_POSITION !== 1
    const others = state.stored.filter((other) => other.tag !== tag)
    const toCome =
      TAG_POSITION === TAG_TOTAL ? [] : others.filter((other) => !isListed(other) && other.timeS >= timeS)
    state.stored = [...others.filter(isListed), entry, ...toCome]
    this.dropGone()
    return { ...entry, sequenceCount: TAG_SEQUENCE, hex: TAG_COMMAND }
  }

  /** For one that is known to be erased, ahead of the next list. */
  remove(tag: number | undefined, timeS: number): void {
    this.state.stored = this.state.stored.filter((entry) => entry.tag !== tag || entry.timeS !== timeS)
  }

  /** A boot empties the store, so what was listed before it is gone. */
  forgetBefore(bootS: number): void {
    this.state.stored = this.state.stored.filter(({ listedS }) => listedS >= bootS)
  }

  /** An empty list has no packets, so housekeeping is what says that it has emptied, or that an entry has run. */
  receiveHousekeeping(): void {
    this.dropGone()
  }

  private dropGone(): void {
    const { state, telemetry } = this
    const [next] = state.stored
    if (!next) return
    // Housekeeping can overtake a list.
    const heardS = telemetry.packetTimeS('HOUSEKEEPING')
    if (heardS >= state.listedS && telemetry.read('CDH_TAGS') === 0) state.stored = []
    else if (next.timeS <= heardS) state.stored = state.stored.filter((entry) => entry.timeS > heardS)
  }
}
