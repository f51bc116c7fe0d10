/** Lets another ground system's commands into the console's own uplink, as they came. */
import { COMMAND_NAMES, COMMANDS, type Command } from '@shared/dictionary/commands'
import { apidOf, CRC_BYTES, framingFault, PRIMARY_HEADER_BYTES } from '@shared/packets/ccsds'
import { COMMAND_APID, COMMAND_LAYOUTS } from '@shared/packets/command-packet'
import { readSlots } from '@shared/packets/layout'
import { bytesToHex } from '@shared/text/numbers'
import type { MissionConsole } from '../../console/console'

const LONGEST_BYTES =
  PRIMARY_HEADER_BYTES + Math.max(...Object.values(COMMAND_LAYOUTS).map(({ end }) => end)) + CRC_BYTES
/** Enough to fill the store of time tags in one go. */
export const MAX_BURST = 256
/** By the wall clock. Each command costs a write to the archive. */
export const COMMANDS_PER_S = 100

/** Ranges are not checked, since that is the flight software's job. Null if the history could not show it. */
function readCommand(packet: Uint8Array): Command | null {
  const body = packet.subarray(PRIMARY_HEADER_BYTES, -CRC_BYTES)
  const name = COMMAND_NAMES.find((candidate) => COMMANDS[candidate].opcode === body[0])
  if (name === undefined || body.length !== COMMAND_LAYOUTS[name].end) return null
  const args = readSlots(body, COMMAND_LAYOUTS[name])
  const isReadable = Object.values(args).every((value) => typeof value === 'string' || Number.isFinite(value))
  return isReadable ? ({ name, args } as Command) : null
}

export class Gateway {
  private allowance = MAX_BURST
  private allowedMs = performance.now()
  /** Taken since the uplink was last seen idle. This bounds the queue while the clock is paused. */
  private backlog = 0

  constructor(private readonly desk: MissionConsole) {}

  /** Gives why the datagram was dropped, or null. */
  receive(packet: Uint8Array): string | null {
    if (packet.length > LONGEST_BYTES) return 'it is too long'
    const fault = framingFault(packet, 'command')
    if (fault !== null) return fault
    if (apidOf(packet) !== COMMAND_APID) return `its APID is not ${COMMAND_APID}`
    // The live rehearsal, even while the operator looks at a replay: the other system is not looking back.
    const { ground, simulation } = this.desk.rehearsal
    if (!simulation) return 'no simulator is running'
    if (!ground.commanding.hasQueued) this.backlog = 0
    if (this.backlog >= MAX_BURST || !this.takeAllowance()) return 'too many came at once'
    this.backlog++
    const [hex, command] = [bytesToHex(packet), readCommand(packet)]
    ground.apply(command ? { kind: 'command', command, origin: 'external', hex } : { kind: 'packet', hex })
    return null
  }

  private takeAllowance(): boolean {
    const nowMs = performance.now()
    this.allowance = Math.min(MAX_BURST, this.allowance + ((nowMs - this.allowedMs) * COMMANDS_PER_S) / 1000)
    this.allowedMs = nowMs
    if (this.allowance < 1) return false
    this.allowance--
    return true
  }
}
