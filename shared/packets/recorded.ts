/** A packet as the recorder plays it back: its own time and body, under another APID. */
import { PACKETS, RECORDED_FORMS, type PacketName, type RecordedPacket } from '../dictionary/telemetry'
import { keysOf } from '../text/names'
import { apidOf, beforeCrc, CRC_BYTES, nextSequenceCount, readUnsigned, seal } from './ccsds'
import { SEQUENCE_MODULUS, sequenceCountOf, writeInteger } from './ccsds'
import type { SequenceCounts } from './telemetry-packet'

const COUNT_BYTES = 2
const FORM_BY_APID = new Map(keysOf(RECORDED_FORMS).map((form) => [PACKETS[RECORDED_FORMS[form]].apid, form]))

export const isRecorded = (name: PacketName): name is RecordedPacket => name in RECORDED_FORMS

/** Takes the next count from `counts`, and advances it. */
export function asRecorded(live: Uint8Array, counts: SequenceCounts): Uint8Array {
  const name = FORM_BY_APID.get(apidOf(live))
  if (name === undefined) throw new Error(`APID ${apidOf(live)} is not recorded`)
  const packet = new Uint8Array(live.length + COUNT_BYTES)
  packet.set(beforeCrc(live))
  writeInteger(packet, live.length - CRC_BYTES, COUNT_BYTES, sequenceCountOf(live))
  const count = counts[name] ?? 0
  counts[name] = nextSequenceCount(count)
  return seal(packet, 'telemetry', PACKETS[name].apid, count)
}

/** The very bytes that were recorded. */
export function asMade(name: RecordedPacket, packet: Uint8Array): Uint8Array {
  const count = readUnsigned(packet, packet.length - CRC_BYTES - COUNT_BYTES, COUNT_BYTES)
  const made = Uint8Array.from(packet.subarray(0, packet.length - COUNT_BYTES))
  return seal(made, 'telemetry', PACKETS[RECORDED_FORMS[name]].apid, count % SEQUENCE_MODULUS)
}
