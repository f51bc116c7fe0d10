import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'
import type { Fields } from '@shared/dictionary/fields'
import { PACKETS, PERIODIC_PACKETS } from '@shared/dictionary/telemetry'
import { TELEMETRY_CRC as CRC, TELEMETRY_HEADER as HEADER } from '../peers'
import { addAlarm } from './alarms'
import { addConditions } from './conditions'
import { addType, addUnsignedType, describe, typeNameOf } from './types'

/** space_packet_parser looks for this name, and for the header's. */
const ROOT = 'CCSDSPacket'

/** Slower housekeeping goes stale between its packets, which is the safe way to be wrong. */
const EACH_SECOND = { basis: 'perSecond', minimumValue: 1 }

function addEntries(container: XMLBuilder, names: string[]): void {
  const list = container.ele('EntryList')
  for (const parameterRef of names) list.ele('ParameterRefEntry', { parameterRef })
}

export function addTelemetry(system: XMLBuilder): void {
  const telemetry = system.ele('TelemetryMetaData')
  const types = telemetry.ele('ParameterTypeSet')
  const parameters = telemetry.ele('ParameterSet')
  const containers = telemetry.ele('ContainerSet')
  const addParameter = (name: string, shortDescription: string): XMLBuilder =>
    parameters.ele('Parameter', { name, parameterTypeRef: typeNameOf(name), shortDescription })

  for (const [name, bits, description] of [...HEADER, CRC]) {
    addUnsignedType(types, 'Parameter', typeNameOf(name), bits, description)
    addParameter(name, description)
  }
  addEntries(
    containers.ele('SequenceContainer', { name: ROOT, abstract: true }),
    HEADER.map(([name]) => name),
  )

  for (const [packet, { apid, description, fields }] of Object.entries(PACKETS)) {
    for (const [name, field] of Object.entries(fields as Fields)) {
      addAlarm(addType(types, 'Parameter', typeNameOf(name), field), name, field)
      const parameter = addParameter(name, describe(field))
      if (field.validIf === undefined) continue
      addConditions(parameter.ele('ParameterProperties').ele('ValidityCondition'), [
        field.validIf,
        '==',
        'YES',
      ])
    }
    const container = containers.ele('SequenceContainer', { name: packet, shortDescription: description })
    if (PERIODIC_PACKETS.some((name) => name === packet)) container.ele('DefaultRateInStream', EACH_SECOND)
    addEntries(container, [...Object.keys(fields), CRC[0]])
    container
      .ele('BaseContainer', { containerRef: ROOT })
      .ele('RestrictionCriteria')
      .ele('ComparisonList')
      .ele('Comparison', { parameterRef: 'PKT_APID', value: apid })
  }
}
