import { z } from 'zod'
import { MEMORIES } from '../../dictionary/hardware'
import { fileContent, takes, takesNothing, topic } from '../declare'
import { MAX_PLAN_ROWS, PLAN_ROW_KINDS, type PlanReview, type PlanView } from '../plan'
import { procedureContent } from './procedures'
import { array, name, words } from './tables'

const id = z.int()
const line = z
  .string()
  .max(1000)
  .regex(/^[^\r\n\u0085\u2028\u2029]*$/, 'a row is one line')
/** Any that a time tag can hold. */
const timeS = z.uint32().nullable()
const timing = z.object({ id, sendS: timeS, storedS: timeS })
const timings = z.array(timing).max(MAX_PLAN_ROWS)
const rows = z
  .array(
    timing.extend({
      kind: z.enum(PLAN_ROW_KINDS),
      text: line,
      awaits: z.boolean(),
      words: words.optional(),
      statedArray: array.optional(),
    }),
  )
  .max(MAX_PLAN_ROWS)

export const planSchema = z.object({
  lastId: id,
  rows,
  release: z.object({ releasedS: z.number(), rows }).nullable(),
})
export type StoredPlan = z.output<typeof planSchema>

export const planApi = {
  methods: {
    /** As typed on the command line. `file` is the table that an UPLOAD names. */
    'plan.add': takes(
      z.object({
        lines: z.array(line).min(1),
        throughOff: z.boolean().optional(),
        file: fileContent.optional(),
      }),
    ),
    'plan.addUpload': takes(
      z.object({ array, memories: z.array(z.enum(MEMORIES)).min(1).readonly(), name, words }),
    ),
    'plan.change': takes(z.object({ id, text: line.optional(), awaits: z.boolean().optional() })),
    /** Each row moves to its place in time. */
    'plan.time': takes(z.object({ timings })),
    'plan.move': takes(z.object({ id, to: z.int().min(0) })),
    'plan.remove': takes(z.object({ ids: z.array(id).max(MAX_PLAN_ROWS) })),
    'plan.undo': takesNothing,
    /** In place of the plan's rows. */
    'plan.open': takes(procedureContent),
    /** Into the library, as a procedure. */
    'plan.save': takes(z.object({ name: procedureContent.shape.name, replaces: z.boolean().default(false) })),
    /** With `timings`, as if the rows were so timed. Its timeline reaches at least to `untilS`. */
    'plan.review': takes(
      z.object({ timings: timings.default([]), untilS: z.int().default(0) }),
    ).gives<PlanReview>(),
    /** `rows` are those that the operator saw. Nothing goes while a finding's key is not `approved`, and it gives false. */
    'plan.release': takes(z.object({ rows, approved: z.array(z.string()) })).gives<boolean>(),
    /** Puts away a release that has ended. With `takesBack`, its rows that are not known to have left rejoin the plan. */
    'plan.putAway': takes(z.object({ takesBack: z.boolean() })),
  },
  topics: { plan: topic<PlanView>() },
}

declare module '..' {
  interface Features {
    plan: typeof planApi
  }
}
