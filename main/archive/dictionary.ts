/** The dictionary that an archive was written with, and the way from its packets to this release's. */
import { COMMANDS } from '@shared/dictionary/commands'
import type { Field } from '@shared/dictionary/fields'
import { PACKETS, type PacketDefinition } from '@shared/dictionary/telemetry'
import { apidOf, CRC_BYTES, framingFault, PRIMARY_HEADER_BYTES, seal } from '@shared/packets/ccsds'
import { sequenceCountOf, TIME_BYTES } from '@shared/packets/ccsds'
import { layOut, readSlot, writeSlot } from '@shared/packets/layout'

export type PacketDictionary = Record<string, PacketDefinition>

const BODY_AT = PRIMARY_HEADER_BYTES + TIME_BYTES
/** No enumeration has a label here, so it reads as invalid. */
const NO_LABEL = 0xff

export const storedDictionary = (): object => ({ packets: PACKETS, commands: COMMANDS })

/** What decides a field's bytes and their summaries, apart from its labels. */
function shapeOf([name, field]: [string, Field]): unknown[] {
  if (field.kind === 'number') return [name, field.validIf, field.encoding, field.decimals, field.format]
  return [name, field.validIf, field.kind === 'bytes' && field.sizeBytes]
}

const labelsOf = (field: Field | undefined): readonly string[] => (field?.kind === 'enum' ? field.labels : [])

function isReadAlike(old: PacketDefinition, now: PacketDefinition | undefined): boolean {
  const shape = ({ apid, fields }: PacketDefinition): string =>
    JSON.stringify([apid, Object.entries(fields).map(shapeOf)])
  if (!now || shape(old) !== shape(now)) return false
  return Object.entries(old.fields).every(([name, field]) =>
    labelsOf(field).every((label, at) => labelsOf(now.fields[name])[at] === label),
  )
}

/** New packets, new labels at the end and new descriptions leave old packets as they are. */
export function needsTranslating(old: PacketDictionary, now: PacketDictionary = PACKETS): boolean {
  return Object.entries(old).some(([name, packet]) => !isReadAlike(packet, now[name]))
}

/** Whether a translation would leave any parameter behind. */
export function losesParameters(old: PacketDictionary, now: PacketDictionary = PACKETS): boolean {
  return Object.entries(old).some(([name, { fields }]) =>
    Object.keys(fields).some((field) => now[name]?.fields[field] === undefined),
  )
}

type Translate = (bytes: Uint8Array) => Uint8Array

function packetTranslator(old: PacketDefinition, now: PacketDefinition): Translate {
  const [from, to] = [layOut(old.fields, BODY_AT), layOut(now.fields, BODY_AT)]
  const pairs = to.slots.map((slot) => {
    const source = from.slots.find(({ name, field }) => name === slot.name && field.kind === slot.field.kind)
    // Where its flag comes too, even an invalid value is carried as it is.
    return {
      slot,
      source: source && source.field.validIf === slot.field.validIf ? { ...source, validAt: -1 } : source,
    }
  })
  return (bytes) => {
    if (bytes.length !== from.end + CRC_BYTES) return bytes
    const packet = new Uint8Array(to.end + CRC_BYTES)
    packet.set(bytes.subarray(0, BODY_AT))
    for (const { slot, source } of pairs) {
      const value = source ? readSlot(bytes, source) : null
      if (slot.kind === 'bytes') writeSlot(packet, slot, String(value ?? '').slice(0, 2 * slot.sizeBytes))
      else if (value !== null) writeSlot(packet, slot, value)
      else if (slot.kind === 'float') writeSlot(packet, slot, NaN)
      // A flag that others depend on must say NO.
      else if (slot.kind === 'enum' && !to.slots.some(({ validAt }) => validAt === slot.offset)) {
        packet[slot.offset] = NO_LABEL
      }
    }
    return seal(packet, 'telemetry', now.apid, sequenceCountOf(bytes))
  }
}

/** Carries each value over by its name. Bytes that are not a packet of both dictionaries pass unchanged. */
export function translator(old: PacketDictionary, now: PacketDictionary = PACKETS): Translate {
  const byApid = new Map<number, Translate>()
  for (const [name, packet] of Object.entries(old)) {
    const target = now[name]
    if (target && !isReadAlike(packet, target)) byApid.set(packet.apid, packetTranslator(packet, target))
  }
  return (bytes) => {
    const translate = byApid.get(apidOf(bytes))
    return translate && framingFault(bytes, 'telemetry') === null ? translate(bytes) : bytes
  }
}
