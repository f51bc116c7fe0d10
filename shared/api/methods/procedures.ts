import { z } from 'zod'
import { MAX_PROCEDURE_BYTES } from '../../procedure/limits'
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
  type RunView,
} from '../procedures'
import { fileContent, takes, takesNothing, topic } from '../declare'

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

const startRequest = content.extend({
  /** One step from the command line, which runs beside any procedure. */
  typed: z.boolean().default(false),
  stepwise: z.boolean().default(false),
  /** The keys of the hazards that the operator has approved. */
  approved: z.array(z.string()).default([]),
  /** Where to run a procedure whose SCENARIO is not this rehearsal's. */
  where: z.enum(['here', 'scenario']).optional(),
})

export type ProcedureContent = z.input<typeof content>
export type StartRequest = z.input<typeof startRequest>

export const proceduresApi = {
  methods: {
    'procedures.read': takes(z.object({ name, shipped: z.boolean() })).gives<ProcedureContent>(),
    /** `replaces` names the saved one that this is a new version of. No other is overwritten. */
    'procedures.save': takes(content.extend({ replaces: z.string().nullable() })),
    'procedures.delete': takes(z.object({ name })),
    'procedures.check': takes(content).gives<ProcedureCheck>(),
    /** Gives null once it has started. */
    'procedures.start': takes(startRequest).gives<StartQuestion | null>(),
    'procedures.control': takes(z.object({ id: z.string(), action: z.enum(RUN_ACTIONS) })),
    /** The text of the latest procedure to run. */
    'procedures.source': takesNothing.gives<{ id: string; text: string }>(),
    /** A page of its results. */
    'procedures.steps': takes(z.object({ from: z.int().min(0) })).gives<{
      id: string
      steps: StepResult[]
    }>(),
    'procedures.plots': takesNothing.gives<ReportPlot[]>(),
    'procedures.report': takes(z.object({ format: z.enum(REPORT_FORMATS) })).gives<string>(),
  },
  topics: {
    procedureLibrary: topic<{ entries: LibraryEntry[]; scenarios: string[]; problem: string | null }>(),
    /** The latest procedure, and the steps from the command line: the newest, and any still under way. */
    procedureRuns: topic<{ procedure: RunView | null; typed: RunView[] }>(),
  },
}

declare module '..' {
  interface Features {
    procedures: typeof proceduresApi
  }
}
