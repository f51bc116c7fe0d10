/** How a feature offers its part of the API. */
import { z } from 'zod'
import type { FileContent } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import type { UserFile } from '@shared/text/decode'

export interface Method<Params, Result> {
  /** Takes what a client sent, and validates it before anything else sees it. */
  call(params: unknown): Result | Promise<Result>
  /** For the type checker alone: it ties the schema to the API's declaration. */
  accepts?: (params: Params) => void
}

export function method<Schema extends z.ZodType, Result>(
  schema: Schema,
  run: (params: z.output<Schema>) => Result | Promise<Result>,
): Method<z.input<Schema>, Result> {
  return {
    call(params) {
      const parsed = schema.safeParse(params)
      if (parsed.success) return run(parsed.data)
      const [issue] = parsed.error.issues
      const field = issue?.path.join('.') || 'request'
      throw new InputError(`${field}: ${issue?.message}`, { field })
    },
  }
}

type MethodsOf<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends (...params: infer Params) => infer Result
    ? Method<Params[0], Result>
    : never
}

/** A topic is a view that is worked out afresh, at most ten times a second, and sent if it has changed. */
type TopicsOf<Declared> = { [Name in keyof Declared]: () => Declared[Name] }

export type Feature<Api> = (Api extends { methods: infer Methods }
  ? { methods: MethodsOf<Methods> }
  : unknown) &
  (Api extends { topics: infer Topics } ? { topics: TopicsOf<Topics> } : unknown)

export const noParams = z.undefined()

export const fileParam: z.ZodType<UserFile, FileContent> = z
  .object({ name: z.string().max(255), base64: z.string() })
  .transform(({ name, base64 }) => ({ name, bytes: new Uint8Array(Buffer.from(base64, 'base64')) }))
