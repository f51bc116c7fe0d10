import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'
import type { Fields, NumberField } from '@shared/dictionary/fields'
import { LIMITS, type Band, type Limits } from '@shared/dictionary/limits'
import { PACKETS, type ParameterName } from '@shared/dictionary/telemetry'
import { addType, addUnsignedType, describe, typeNameOf } from './types'

/** space_packet_parser looks for this name, and for the header's. */
const ROOT = 'CCSDSPacket'

const HEADER = [
  ['VERSION', 3, 'Packet version, always 0'],
  ['TYPE', 1, '0 for telemetry'],
  ['SEC_HDR_FLG', 1, '1, since the time follows'],
  ['PKT_APID', 11, 'Which packet this is'],
  ['SEQ_FLGS', 2, '3, for a whole packet'],
  ['SRC_SEQ_CTR', 14, 'Sequence count, one for each APID'],
  ['PKT_LEN', 16, 'Bytes in the whole packet, less 7'],
  ['TIME_SEC', 32, 'UTC, as Unix seconds'],
  ['TIME_SUB', 16, 'Fraction of a second, in 65536ths'],
] as const
const CRC = ['CRC', 16, 'CRC-16/CCITT-FALSE of all earlier bytes'] as const

/** COSMOS takes a missing bound as 0, so an open side is closed at the end of the field's range. */
function addAlarm(type: XMLBuilder, field: NumberField, { warning, critical = {} }: Limits): void {
  const bounds = ({ min = field.min, max = field.max }: Band): object => ({
    minInclusive: min,
    maxInclusive: max,
  })
  const ranges = type.ele('DefaultAlarm').ele('StaticAlarmRanges')
  ranges.ele('WarningRange', bounds(warning))
  ranges.ele('CriticalRange', bounds(critical))
}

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
      const type = addType(types, 'Parameter', typeNameOf(name), field)
      const limits = LIMITS[name as ParameterName]
      if (limits && field.kind === 'number') addAlarm(type, field, limits)
      addParameter(name, describe(field))
    }
    const container = containers.ele('SequenceContainer', { name: packet, shortDescription: description })
    addEntries(container, [...Object.keys(fields), CRC[0]])
    container
      .ele('BaseContainer', { containerRef: ROOT })
      .ele('RestrictionCriteria')
      .ele('ComparisonList')
      .ele('Comparison', { parameterRef: 'PKT_APID', value: apid })
  }
}
