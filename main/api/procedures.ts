import { z } from 'zod'
import {
  MAX_ATTACHED_BYTES,
  MAX_ATTACHED_FILES,
  MAX_PROCEDURE_NAME_LENGTH,
  REPORT_FORMATS,
  RUN_ACTIONS,
  type ProcedureContent,
  type ProceduresApi,
} from '@shared/api/procedures'
import { InputError } from '@shared/input/errors'
import { MAX_PROCEDURE_BYTES } from '@shared/procedure/limits'
import { checkProcedure, type CheckedProcedure } from '@shared/procedure/procedure'
import { htmlReport } from '../ground/procedures/reports/html'
import { jsonReport } from '../ground/procedures/reports/json'
import { junitReport } from '../ground/procedures/reports/junit'
import { recordedPlots } from '../ground/procedures/reports/plots'
import { SHIPPED_SCENARIOS } from '../simulation/scenarios'
import type { MissionConsole } from '../console/console'
import { ProcedureLibrary } from '../library/procedures'
import { ProcedureRuns } from '../console/procedure-runs'
import { carrying } from '../rehearsal/procedures'
import { fileParam, method, noParams, type Feature } from './feature'

const STEPS_PER_PAGE = 2000
const REPORTS = { html: htmlReport, json: jsonReport, junit: junitReport }

const name = z
  .string()
  .trim()
  .min(1, 'give the procedure a name')
  .max(MAX_PROCEDURE_NAME_LENGTH, `use ${MAX_PROCEDURE_NAME_LENGTH} characters at most`)

const content = z.object({
  name,
  text: z.string().max(MAX_PROCEDURE_BYTES, `a procedure may be ${MAX_PROCEDURE_BYTES / 1e6} MB at most`),
  files: z
    .array(z.object({ name: z.string().max(255), base64: z.base64() }))
    .max(MAX_ATTACHED_FILES, `attach ${MAX_ATTACHED_FILES} at most`)
    .refine(
      (files) =>
        files.reduce((sum, { base64 }) => sum + Buffer.byteLength(base64, 'base64'), 0) <= MAX_ATTACHED_BYTES,
      `together they may be ${MAX_ATTACHED_BYTES / 1e6} MB at most`,
    ),
})

const startRequest = content.extend({
  typed: z.boolean().default(false),
  stepwise: z.boolean().default(false),
  approved: z.array(z.string()).default([]),
  where: z.enum(['here', 'scenario']).optional(),
})

const check = ({ name, text, files }: ProcedureContent): CheckedProcedure =>
  checkProcedure(name, text, carrying(z.array(fileParam).parse(files)))

export function proceduresFeature(desk: MissionConsole): Feature<ProceduresApi> {
  const library = new ProcedureLibrary(desk.dataFolder)
  const runs = new ProcedureRuns(desk)
  return {
    methods: {
      'procedures.read': method(z.object({ name, shipped: z.boolean() }), (entry) =>
        library.read(entry.name, entry.shipped),
      ),
      'procedures.save': method(
        content.extend({ replaces: z.string().nullable() }),
        ({ replaces, ...saved }) => library.save(saved, replaces),
      ),
      'procedures.delete': method(z.object({ name }), (entry) => library.delete(entry.name)),
      'procedures.check': method(content, (request) => {
        const { procedure, problems } = check(request)
        return {
          problems: problems.map(({ reason, place }) => ({ line: place.line ?? 0, reason })),
          stepCount: procedure.steps.length,
        }
      }),
      'procedures.start': method(startRequest, (request) => {
        const { procedure, problems } = check(request)
        const [problem] = problems
        if (problem) throw request.typed ? new InputError(problem.reason) : problem
        return runs.start(procedure, request)
      }),
      'procedures.control': method(
        z.object({ id: z.string(), action: z.enum(RUN_ACTIONS) }),
        ({ id, action }) => runs.control(id, action),
      ),
      'procedures.source': method(noParams, () => ({ id: runs.latest.id, text: runs.latest.text })),
      'procedures.steps': method(z.object({ from: z.int().min(0) }), ({ from }) => ({
        id: runs.latest.id,
        steps: runs.latest.run.steps.slice(from, from + STEPS_PER_PAGE),
      })),
      'procedures.plots': method(noParams, () => recordedPlots(runs.latest.run)),
      'procedures.report': method(z.object({ format: z.enum(REPORT_FORMATS) }), ({ format }) =>
        REPORTS[format](runs.latest),
      ),
    },
    topics: {
      procedureLibrary: () => ({
        entries: library.entries,
        scenarios: SHIPPED_SCENARIOS.map((scenario) => scenario.name),
        problem: library.problem,
      }),
      procedureRuns: () => runs.view,
    },
  }
}
