import { type ProcedureContent, proceduresApi } from '@shared/api/methods/procedures'
import { InputError } from '@shared/input/errors'
import { checkProcedure, type CheckedProcedure, type CheckOptions } from '@shared/procedure/procedure'
import { isCounted } from '@shared/procedure/program'
import { htmlReport } from '../ground/procedures/reports/html'
import { jsonReport } from '../ground/procedures/reports/json'
import { junitReport } from '../ground/procedures/reports/junit'
import { recordedPlots } from '../ground/procedures/reports/plots'
import { SHIPPED_SCENARIOS } from '../simulation/scenarios'
import { ProcedureRuns } from '../console/procedure-runs'
import { inLibrary } from '../rehearsal/procedures'
import { implement } from './feature'

const STEPS_PER_PAGE = 2000
const REPORTS = { html: htmlReport, json: jsonReport, junit: junitReport }

export const feature = implement(proceduresApi, (desk) => {
  const library = desk.files.procedures
  const runs = ProcedureRuns.of(desk)
  const check = ({ set, ...content }: ProcedureContent & CheckOptions): CheckedProcedure =>
    checkProcedure(content.name, content.text, inLibrary(library, content), { set })

  return {
    methods: {
      'procedures.read': (entry) => library.read(entry.name, entry.shipped),
      'procedures.save': ({ replaces, ...saved }) => library.save(saved, replaces),
      'procedures.delete': (entry) => library.delete(entry.name),
      'procedures.check': (request) => {
        const { procedure, problems } = check(request)
        return {
          problems: problems.map(({ reason, place }) => ({ line: place.line ?? 0, reason })),
          stepCount: procedure.steps.filter(isCounted).length,
        }
      },
      'procedures.start': (request) => {
        const { procedure, problems } = check(request)
        const [problem] = problems
        if (problem) throw request.typed ? new InputError(problem.reason) : problem
        return runs.start(procedure, request)
      },
      'procedures.control': ({ id, action }) => runs.control(id, action),
      'procedures.breakpoints': ({ id, lines }) => runs.setBreakpoints(id, lines),
      'procedures.run': ({ id }) => runs.viewOf(id),
      'procedures.source': (which) => {
        const { id, text } = runs.find(which?.id)
        return { id, text }
      },
      'procedures.steps': ({ id: wanted, from }) => {
        const { id, run } = runs.find(wanted)
        return { id, steps: run.steps.slice(from, from + STEPS_PER_PAGE) }
      },
      'procedures.plots': (which) => recordedPlots(runs.find(which?.id).run),
      'procedures.report': ({ id, format }) => REPORTS[format](runs.find(id)),
    },
    topics: {
      procedureLibrary: () => ({
        ...library.listing,
        scenarios: SHIPPED_SCENARIOS.map((scenario) => scenario.name),
      }),
      procedureRuns: () => runs.view,
    },
  }
})
