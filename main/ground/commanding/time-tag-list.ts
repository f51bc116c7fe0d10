/** The ground's copy of the commands stored on board, put together from TIME_TAG packets. */
import type { Command } from '@shared/dictionary/commands'
import { decodeStoredCommand } from '@shared/packets/command-packet'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { Ground } from '../ground'

export interface StoredCommand {
  tag: number
  timeS: number
  command: Command | null
}

export interface TimeTagListState {
  stored: StoredCommand[]
}

export const emptyTimeTagList = (): TimeTagListState => ({ stored: [] })

export class TimeTagList {
  constructor(
    private readonly state: TimeTagListState,
    private readonly ground: Ground,
  ) {}

  /** An empty list has no packets, so housekeeping's count is what says that it has emptied. */
  get stored(): readonly StoredCommand[] {
    return this.ground.telemetry.read('CDH_TAGS') === 0 ? [] : this.state.stored
  }

  receive(packet: Uint8Array): void {
    const { TAG_POSITION, TAG_NUMBER, TAG_TIME, TAG_COMMAND } = decodeTelemetry('TIME_TAG', packet)
    if (TAG_NUMBER === null || TAG_TIME === null || TAG_COMMAND === null) return
    const others = TAG_POSITION === 1 ? [] : this.state.stored.filter(({ tag }) => tag !== TAG_NUMBER)
    const command = decodeStoredCommand(TAG_COMMAND).command ?? null
    this.state.stored = [...others, { tag: TAG_NUMBER, timeS: TAG_TIME, command }]
  }
}
