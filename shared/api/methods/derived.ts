import { z } from 'zod'
import { MAX_DERIVED, MAX_DERIVED_DECIMALS, type DerivedDefinition } from '../../derived/derived'
import { isDerivedName, type DerivedName } from '../../derived/names'
import { MAX_LINE_CHARACTERS } from '../../procedure/limits'
import { takes, topic } from '../declare'

const name = z.custom<DerivedName>(
  (text) => typeof text === 'string' && isDerivedName(text),
  'write USR_ and then up to 36 capitals, digits and underscores',
)
const definition = z.object({
  name,
  expression: z.string().trim().min(1, 'type a formula').max(MAX_LINE_CHARACTERS),
  unit: z.string().trim().max(12).default(''),
  decimals: z.int().min(0).max(MAX_DERIVED_DECIMALS).default(2),
  description: z.string().trim().max(200).default(''),
})
export const derivedDefinitions = z
  .array(definition)
  .max(MAX_DERIVED)
  .refine((all) => new Set(all.map((one) => one.name)).size === all.length)

export const derivedApi = {
  methods: {
    'derived.save': takes(definition.extend({ replace: z.boolean() })),
    'derived.delete': takes(z.object({ name })),
  },
  topics: {
    /** `problem` says why their file could not be read. */
    derived: topic<{ definitions: DerivedDefinition[]; problem: string | null }>(),
  },
}

declare module '..' {
  interface Features {
    derived: typeof derivedApi
  }
}
