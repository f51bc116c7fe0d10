import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'
import { COMMAND_NAMES, definitionOf, type CommandName } from '@shared/dictionary/commands'
import { significanceOf } from '@shared/dictionary/hazards'
import { COMMAND_HEADER, headerOf } from '../peers'
import { addType, addUnsignedType, typeNameOf } from './types'
import { addVerifiers } from './verifiers'

const BASE = 'TC'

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

/** These are assigned arguments, because COSMOS drops a fixed-value entry and builds a shorter command. */
function addHeaderValues(command: XMLBuilder, name: CommandName): void {
  const list = command.ele('BaseMetaCommand', { metaCommandRef: BASE }).ele('ArgumentAssignmentList')
  for (const { name: argumentName, value } of headerOf(name)) {
    list.ele('ArgumentAssignment', { argumentName, argumentValue: value })
  }
}

export function addCommands(system: XMLBuilder): void {
  const metadata = system.ele('CommandMetaData')
  const types = metadata.ele('ArgumentTypeSet')
  const commands = metadata.ele('MetaCommandSet')

  const header = COMMAND_HEADER.map(({ name, bits, description }) => {
    addUnsignedType(types, 'Argument', typeNameOf(name), bits, description)
    return { name, argumentTypeRef: typeNameOf(name), shortDescription: description }
  })
  const base = commands.ele('MetaCommand', { name: BASE, abstract: true })
  addArguments(base, BASE, header)
  addVerifiers(base)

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
