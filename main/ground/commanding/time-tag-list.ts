/** The ground's copy of the commands stored on board, put together from TIME_TAG packets. */
import { timeOf } from '@shared/packets/ccsds'
import { decodeStoredCommand } from '@shared/packets/command-packet'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { StoredCommand } from '@shared/records/command'
import type { Ground } from '../ground'

export interface TimeTagListState {
  /** In the order they will run. */
  stored: StoredCommand[]
  /** When the spacecraft made the list. */
  listedS: number
}

export const emptyTimeTagList = (): TimeTagListState => ({ stored: [], listedS: 0 })

export class TimeTagList {
  constructor(
    private readonly state: TimeTagListState,
    private readonly ground: Ground,
  ) {}

  get stored(): readonly StoredCommand[] {
    return this.state.stored
  }

  receive(packet: Uint8Array): void {
    const { state } = this
    const {
      TAG_POSITION,
      TAG_TOTAL,
      TAG_NUMBER: tag,
      TAG_SEQUENCE,
      TAG_TIME: timeS,
      TAG_COMMAND,
    } = decodeTelemetry('TIME_TAG', packet)
    if (tag === null || timeS === null || TAG_COMMAND === null) return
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
    this.ground.commanding.effects.listed(TAG_SEQUENCE ?? 0, timeS, tag)
  }

  /** An empty list has no packets, so housekeeping is what says that it has emptied, or that an entry has run. */
  receiveHousekeeping(timeS: number): void {
    const { state } = this
    const [next] = state.stored
    if (!next) return
    if (timeS >= state.listedS && this.ground.telemetry.read('CDH_TAGS') === 0) state.stored = []
    else if (next.timeS <= timeS) state.stored = state.stored.filter((entry) => entry.timeS > timeS)
  }
}
