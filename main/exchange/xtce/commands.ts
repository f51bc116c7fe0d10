import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'
import { COMMAND_NAMES, COMMANDS, definitionOf, type CommandName } from '@shared/dictionary/commands'
import { significanceOf } from '@shared/dictionary/hazards'
import { CRC_BYTES, PRIMARY_HEADER_BYTES, readUnsigned, seal } from '@shared/packets/ccsds'
import { COMMAND_APID, COMMAND_LAYOUTS } from '@shared/packets/command-packet'
import { addType, addUnsignedType, typeNameOf } from './types'

const BASE = 'TC'

/** These are assigned arguments, because COSMOS drops a fixed-value entry and builds a shorter command. */
const HEADER = [
  { name: 'TC_ID', offset: 0, bits: 16, description: 'Version, type and APID' },
  { name: 'TC_SEQ', offset: 2, bits: 16, description: 'Sequence flags and count' },
  { name: 'TC_LEN', offset: 4, bits: 16, description: 'Bytes in the whole packet with its CRC, less 7' },
  { name: 'OPCODE', offset: PRIMARY_HEADER_BYTES, bits: 8, description: 'Which command this is' },
]

const containerOf = (command: string): string => `${command}_PACKET`

interface Argument {
  name: string
  argumentTypeRef: string
  shortDescription: string
}

/** Gives the command's container. The CRC is no entry of it: Yamcs and COSMOS both append their own. */
function addArguments(command: XMLBuilder, name: string, args: Argument[]): XMLBuilder {
  if (args.length > 0) {
    const list = command.ele('ArgumentList')
    for (const argument of args) list.ele('Argument', argument)
  }
  const container = command.ele('CommandContainer', { name: containerOf(name) })
  const entries = container.ele('EntryList')
  for (const argument of args) entries.ele('ArgumentRefEntry', { argumentRef: argument.name })
  return container
}

function addHeaderValues(command: XMLBuilder, name: CommandName): void {
  const packet = new Uint8Array(PRIMARY_HEADER_BYTES + COMMAND_LAYOUTS[name].end + CRC_BYTES)
  packet[PRIMARY_HEADER_BYTES] = COMMANDS[name].opcode
  seal(packet, 'command', COMMAND_APID, 0)
  const list = command.ele('BaseMetaCommand', { metaCommandRef: BASE }).ele('ArgumentAssignmentList')
  for (const { name: argumentName, offset, bits } of HEADER) {
    list.ele('ArgumentAssignment', { argumentName, argumentValue: readUnsigned(packet, offset, bits / 8) })
  }
}

export function addCommands(system: XMLBuilder): void {
  const metadata = system.ele('CommandMetaData')
  const types = metadata.ele('ArgumentTypeSet')
  const commands = metadata.ele('MetaCommandSet')

  const header = HEADER.map(({ name, bits, description }) => {
    addUnsignedType(types, 'Argument', typeNameOf(name), bits, description)
    return { name, argumentTypeRef: typeNameOf(name), shortDescription: description }
  })
  addArguments(commands.ele('MetaCommand', { name: BASE, abstract: true }), BASE, header)

  for (const name of COMMAND_NAMES) {
    const definition = definitionOf(name)
    const args = Object.entries(definition.args).map(([argument, field]) => {
      const argumentTypeRef = typeNameOf(`${name}_${argument}`)
      const type = addType(types, 'Argument', argumentTypeRef, field)
      if (field.kind === 'number') {
        type.ele('ValidRangeSet').ele('ValidRange', { minInclusive: field.min, maxInclusive: field.max })
      }
      return { name: argument, argumentTypeRef, shortDescription: field.description }
    })
    const command = commands.ele('MetaCommand', { name, shortDescription: definition.description })
    addHeaderValues(command, name)
    addArguments(command, name, args).ele('BaseContainer', { containerRef: containerOf(BASE) })
    const { level, reason } = significanceOf(definition.hazards)
    command.ele('DefaultSignificance', { consequenceLevel: level, reasonForWarning: reason || undefined })
  }
}
