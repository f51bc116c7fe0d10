/** How a feature supplies what its file in shared/api/methods declares. */
import type { z } from 'zod'
import type { FeatureDeclaration, ResultOf, ViewOf } from '@shared/api/declare'
import { InputError } from '@shared/input/errors'
import type { MissionConsole } from '../console/console'

export interface Method {
  params: z.ZodType
  /** Takes what a client sent, and validates it before anything else sees it. */
  call(params: unknown): unknown
}

export interface Api {
  methods: Map<string, Method>
  topics: Map<string, () => unknown>
}

export type Feature = (desk: MissionConsole) => Api

interface Bodies<Declared extends FeatureDeclaration> {
  methods: {
    [Name in keyof Declared['methods']]: (
      params: z.output<Declared['methods'][Name]['params']>,
    ) => ResultOf<Declared['methods'][Name]> | Promise<ResultOf<Declared['methods'][Name]>>
  }
  topics: { [Name in keyof Declared['topics']]: () => ViewOf<Declared['topics'][Name]> }
}

export function implement<Declared extends FeatureDeclaration>(
  declared: Declared,
  supply: (desk: MissionConsole) => Bodies<NoInfer<Declared>>,
): Feature {
  return (desk) => {
    const { methods, topics } = supply(desk)
    const api: Api = { methods: new Map(), topics: new Map() }
    for (const [name, { params }] of Object.entries(declared.methods)) {
      const body = methods[name] as (params: unknown) => unknown
      api.methods.set(name, { params, call: (sent) => body(validated(params, sent)) })
    }
    for (const name of Object.keys(declared.topics)) api.topics.set(name, topics[name] as () => unknown)
    return api
  }
}

function validated(schema: z.ZodType, sent: unknown): unknown {
  const parsed = schema.safeParse(sent)
  if (parsed.success) return parsed.data
  const [issue] = parsed.error.issues
  const field = issue?.path.join('.') || 'request'
  throw new InputError(`${field}: ${issue?.message}`, { field })
}
