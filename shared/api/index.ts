/** All that a client can ask of the core. */
import type { z } from 'zod'
import type { FeatureDeclaration, MethodDeclaration, ResultOf, ViewOf } from './declare'

/** Each file of `methods/` adds itself here, and the file of the same name in main/api supplies it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Features {}

/** The union of the features' methods, or of their topics, as one object. */
type All<Part extends keyof FeatureDeclaration> = {
  [Name in keyof Features]: (part: Features[Name][Part]) => void
}[keyof Features] extends (all: infer Merged) => void
  ? Merged
  : never

type Signature<Declared> =
  Declared extends MethodDeclaration<infer Schema>
    ? (...params: Schema extends z.ZodUndefined ? [] : [params: z.input<Schema>]) => ResultOf<Declared>
    : never

export type Methods = { [Name in keyof All<'methods'>]: Signature<All<'methods'>[Name]> }
export type Topics = { [Name in keyof All<'topics'>]: ViewOf<All<'topics'>[Name]> }
