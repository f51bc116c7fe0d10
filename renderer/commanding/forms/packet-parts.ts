import type { Command } from '@shared/dictionary/commands'
import { sizeOfField } from '@shared/dictionary/fields'
import { CRC_BYTES, PRIMARY_HEADER_BYTES } from '@shared/packets/ccsds'
import { COMMAND_LAYOUTS } from '@shared/packets/command-packet'

/** A command's packet, cut into its named parts, each as spaced pairs of hex digits. */
export function packetParts({ name }: Command, hex: string): { label: string; bytes: string }[] {
  const pairs = hex.toUpperCase().match(/../g) ?? []
  const sizes: [string, number][] = [
    ['header', PRIMARY_HEADER_BYTES],
    ['opcode', 1],
    ...COMMAND_LAYOUTS[name].slots.map((slot): [string, number] => [slot.name, sizeOfField(slot.field)]),
    ['CRC', CRC_BYTES],
  ]
  return sizes.map(([label, sizeBytes]) => ({ label, bytes: pairs.splice(0, sizeBytes).join(' ') }))
}
