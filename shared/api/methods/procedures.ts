import { z } from 'zod'
import { MAX_LINE_CHARACTERS, MAX_PROCEDURE_BYTES } from '../../procedure/limits'
import type { StepResult } from '../../procedure/results'
import type { ReportPlot } from '../../report/plot'
import {
  MAX_PROCEDURE_NAME_LENGTH,
  MAX_ATTACHED_FILES,
  MAX_ATTACHED_BYTES,
  RUN_ACTIONS,
  REPORT_FORMATS,
  type LibraryEntry,
  type ProcedureCheck,
  type StartQuestion,
  type RunsView,
  type RunView,
} from '../procedures'
import { fileContent, takes, topic } from '../declare'

const decodedBytes = (base64: string): number => Math.floor((base64.replaceAll('=', '').length * 3) / 4)

const name = z
  .string()
  .trim()
  .min(1, 'give the procedure a name')
  .max(MAX_PROCEDURE_NAME_LENGTH, `use ${MAX_PROCEDURE_NAME_LENGTH} characters at most`)

const content = z.object({
  name,
  text: z.string().max(MAX_PROCEDURE_BYTES, `a procedure may be ${MAX_PROCEDURE_BYTES / 1e6} MB at most`),
  /** What its UPLOAD steps send. */
  files: z
    .array(fileContent.extend({ base64: z.base64() }))
    .max(MAX_ATTACHED_FILES, `attach ${MAX_ATTACHED_FILES} at most`)
    .refine(
      (files) => files.reduce((sum, { base64 }) => sum + decodedBytes(base64), 0) <= MAX_ATTACHED_BYTES,
      `together they may be ${MAX_ATTACHED_BYTES / 1e6} MB at most`,
    ),
})

const lines = z.array(z.int().min(1)).max(MAX_PROCEDURE_BYTES)
/** Without an id it is the latest. Either is as it stood at the moment on view. */
const whichRun = z.object({ id: z.string().optional() })

const checkRequest = content.extend({
  /** Values for its PARAMs. */
  set: z.record(z.string(), z.string().max(MAX_LINE_CHARACTERS)).default({}),
})

const startRequest = checkRequest.extend({
  /** One step from the command line, which runs beside any procedure. */
  typed: z.boolean().default(false),
  stepwise: z.boolean().default(false),
  fromLine: z.int().min(1).optional(),
  /** It pauses before each step on these lines. */
  breakpoints: lines.default([]),
  /** The keys of the hazards that the operator has approved. */
  approved: z.array(z.string()).default([]),
  /** Where to run a procedure whose SCENARIO is not this rehearsal's. */
  where: z.enum(['here', 'scenario']).optional(),
})

export { content as procedureContent }
export type ProcedureContent = z.input<typeof content>
export type StartRequest = z.input<typeof startRequest>

export const proceduresApi = {
  methods: {
    'procedures.read': takes(z.object({ name, shipped: z.boolean() })).gives<ProcedureContent>(),
    /** `replaces` names the saved one that this is a new version of. No other is overwritten. */
    'procedures.save': takes(content.extend({ replaces: z.string().nullable() })),
    'procedures.delete': takes(z.object({ name })),
    'procedures.check': takes(checkRequest).gives<ProcedureCheck>(),
    /** Gives null once it has started. */
    'procedures.start': takes(startRequest).gives<StartQuestion | null>(),
    'procedures.control': takes(z.object({ id: z.string(), action: z.enum(RUN_ACTIONS) })),
    'procedures.breakpoints': takes(z.object({ id: z.string(), lines })),
    'procedures.run': takes(whichRun).gives<RunView>(),
    /** The text that it ran. */
    'procedures.source': takes(whichRun.optional()).gives<{ id: string; text: string }>(),
    /** A page of its results. */
    'procedures.steps': takes(whichRun.extend({ from: z.int().min(0) })).gives<{
      id: string
      steps: StepResult[]
    }>(),
    'procedures.plots': takes(whichRun.optional()).gives<ReportPlot[]>(),
    'procedures.report': takes(whichRun.extend({ format: z.enum(REPORT_FORMATS) })).gives<string>(),
  },
  topics: {
    procedureLibrary: topic<{ entries: LibraryEntry[]; scenarios: string[]; problem: string | null }>(),
    procedureRuns: topic<RunsView>(),
  },
}

declare module '..' {
  interface Features {
    procedures: typeof proceduresApi
  }
}
