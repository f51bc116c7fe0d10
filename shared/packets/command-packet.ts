/** A command packet is the primary header, the opcode, the arguments and the CRC. */
import {
  COMMAND_NAMES,
  COMMANDS,
  STORED_COMMAND_BYTES,
  type Command,
  type CommandName,
} from '../dictionary/commands'
import type { Value } from '../dictionary/fields'
import type { Outcome } from '../dictionary/outcomes'
import { isInRange } from '../dictionary/values'
import { bytesToHex, hexToBytes } from '../text/numbers'
import { CRC_BYTES, PRIMARY_HEADER_BYTES, seal } from './ccsds'
import { layOut, readSlots, writeSlot, type Layout } from './layout'

export const COMMAND_APID = 101
const OPCODE_BYTES = 1

/** Offsets count from the opcode. */
export const COMMAND_LAYOUTS = Object.fromEntries(
  COMMAND_NAMES.map((name) => [name, layOut(COMMANDS[name].args, OPCODE_BYTES)]),
) as Record<CommandName, Layout>

const NAME_BY_OPCODE = new Map(COMMAND_NAMES.map((name) => [COMMANDS[name].opcode, name]))

function encodeBody({ name, args }: Command): Uint8Array {
  const { slots, end } = COMMAND_LAYOUTS[name]
  const body = new Uint8Array(end)
  body[0] = COMMANDS[name].opcode
  for (const slot of slots) writeSlot(body, slot, (args as Record<string, Value>)[slot.name])
  return body
}

export function encodeCommand(command: Command, sequenceCount: number): Uint8Array {
  const body = encodeBody(command)
  const packet = new Uint8Array(PRIMARY_HEADER_BYTES + body.length + CRC_BYTES)
  packet.set(body, PRIMARY_HEADER_BYTES)
  return seal(packet, 'command', COMMAND_APID, sequenceCount)
}

export type DecodedCommand =
  | { opcode: number; command: Command; fault?: undefined }
  | { opcode: number; command?: undefined; fault: Outcome }

function decodeBody(body: Uint8Array, isPadded: boolean): DecodedCommand {
  const opcode = body[0] ?? 0
  const name = NAME_BY_OPCODE.get(opcode)
  if (name === undefined) return { opcode, fault: 'UNKNOWN_OPCODE' }
  const layout = COMMAND_LAYOUTS[name]
  if (isPadded ? body.length < layout.end : body.length !== layout.end)
    return { opcode, fault: 'WRONG_LENGTH' }
  const args = readSlots(body, layout)
  const inRange = layout.slots.every(({ name: key, field }) => {
    const value = args[key]
    return field.kind === 'number' ? typeof value === 'number' && isInRange(field, value) : value !== null
  })
  return inRange ? { opcode, command: { name, args } as Command } : { opcode, fault: 'OUT_OF_RANGE' }
}

/** The packet's framing must already have been checked. */
export function decodeCommand(packet: Uint8Array): DecodedCommand {
  return decodeBody(packet.subarray(PRIMARY_HEADER_BYTES, packet.length - CRC_BYTES), false)
}

/** Wraps a command to be stored on board until `timeS`. */
export function timeTagged(timeS: number, command: Command): Command<'CDH_TIME_TAG'> {
  const stored = bytesToHex(encodeBody(command)).padEnd(2 * STORED_COMMAND_BYTES, '0')
  return { name: 'CDH_TIME_TAG', args: { time: timeS, command: stored } }
}

export function decodeStoredCommand(hex: string): DecodedCommand {
  return decodeBody(hexToBytes(hex), true)
}
