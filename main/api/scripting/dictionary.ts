import { COMMAND_NAMES, definitionOf } from '@shared/dictionary/commands'
import type { Field, Value } from '@shared/dictionary/fields'
import { LIMITS, type Limits } from '@shared/dictionary/limits'
import { PACKET_OF, PARAMETER_NAMES, PARAMETERS } from '@shared/dictionary/telemetry'
import { unitOf } from './parameters'

interface FieldEntry {
  name: string
  description: string
  type: 'integer' | 'number' | 'enum' | 'bytes'
  unit: string | null
  min?: number
  max?: number
  labels?: string[]
  default?: Value | undefined
}

export interface Dictionary {
  commands: { name: string; description: string; arguments: FieldEntry[]; hazards: string[] }[]
  parameters: (FieldEntry & { packet: string; limits: Limits | undefined })[]
}

function entryOf(name: string, field: Field): FieldEntry {
  const common = { name, description: field.description, unit: unitOf(field), default: field.default }
  if (field.kind === 'enum') return { ...common, type: 'enum', labels: [...field.labels] }
  if (field.kind === 'bytes') return { ...common, type: 'bytes' }
  const isWhole = field.encoding !== 'f64' && field.decimals === 0
  return { ...common, type: isWhole ? 'integer' : 'number', min: field.min, max: field.max }
}

export function dictionary(): Dictionary {
  return {
    commands: COMMAND_NAMES.map((name) => {
      const { description, args, hazards = [] } = definitionOf(name)
      const entries = Object.entries(args).map(([argument, field]) => entryOf(argument, field))
      return { name, description, arguments: entries, hazards: [...hazards] }
    }),
    parameters: PARAMETER_NAMES.map((name) => ({
      ...entryOf(name, PARAMETERS[name]),
      packet: PACKET_OF[name],
      limits: LIMITS[name],
    })),
  }
}
