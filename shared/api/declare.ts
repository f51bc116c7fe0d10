/** The words in which a file of `methods/` declares a feature's part of the API. */
import { z } from 'zod'

export interface MethodDeclaration<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  readonly params: Schema
  /** For the type checker alone. */
  readonly result?: Result
}

export interface TopicDeclaration<View = unknown> {
  /** For the type checker alone. */
  readonly view?: View
}

export interface FeatureDeclaration {
  methods: Record<string, MethodDeclaration>
  topics: Record<string, TopicDeclaration>
}

export type ResultOf<Declared> = Declared extends MethodDeclaration<z.ZodType, infer Result> ? Result : never
export type ViewOf<Declared> = Declared extends TopicDeclaration<infer View> ? View : never

interface Takes<Schema extends z.ZodType> extends MethodDeclaration<Schema, void> {
  gives<Result>(): MethodDeclaration<Schema, Result>
}

/** A method, which has no result unless `gives` follows. */
export function takes<Schema extends z.ZodType>(params: Schema): Takes<Schema> {
  return { params, gives: () => ({ params }) }
}

export const takesNothing = takes(z.undefined())

/** A view that is worked out afresh, at most ten times a second, and sent if it has changed. */
export const topic = <View>(): TopicDeclaration<View> => ({})

/** A file's content, never its path: no client can make the core read or write where it likes. */
export const fileContent = z.object({ name: z.string().max(255), base64: z.string() })
