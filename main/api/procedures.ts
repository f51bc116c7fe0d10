import { type ProcedureContent, proceduresApi, type StartRequest } from '@shared/api/methods/procedures'
import type { StartQuestion } from '@shared/api/procedures'
import { InputError } from '@shared/input/errors'
import { asPart, atOnce, type Sliced } from '@shared/input/sliced'
import { checkingProcedure, type CheckedProcedure, type CheckOptions } from '@shared/procedure/procedure'
import { isCounted } from '@shared/procedure/program'
import { writingHtmlReport } from '../ground/procedures/reports/html'
import { writingJsonReport } from '../ground/procedures/reports/json'
import { junitReport } from '../ground/procedures/reports/junit'
import { recordedPlots } from '../ground/procedures/reports/plots'
import { SHIPPED_SCENARIOS } from '../simulation/scenarios'
import { ProcedureRuns } from '../console/procedure-runs'
import { inLibrary } from '../rehearsal/procedures'
import { implement } from './feature'

const STEPS_PER_PAGE = 2000
const SLICED_REPORTS = { html: writingHtmlReport, json: writingJsonReport }

export const feature = implement(proceduresApi, (desk) => {
  const library = desk.files.procedures
  const runs = ProcedureRuns.of(desk)
  const checking = ({ set, ...content }: ProcedureContent & CheckOptions): Sliced<CheckedProcedure> =>
    checkingProcedure(content.name, content.text, inLibrary(library, content), { set })

  function* starting(request: StartRequest): Sliced<StartQuestion | null> {
    const { rehearsal } = desk
    const { procedure, problems } = yield* asPart(0, 0.3, checking(request))
    const [problem] = problems
    if (problem) throw request.typed ? new InputError(problem.reason) : problem
    if (desk.rehearsal !== rehearsal) throw new InputError('the rehearsal was rewound or replaced meanwhile')
    return yield* asPart(0.3, 1, runs.starting(procedure, request))
  }

  return {
    methods: {
      'procedures.read': (entry) => library.read(entry.name, entry.shipped),
      'procedures.save': ({ replaces, ...saved }) => library.save(saved, replaces),
      'procedures.delete': (entry) => library.delete(entry.name),
      'procedures.check': async (request) => {
        const { procedure, problems } = await desk.longWork.run('Checking the procedure', checking(request), {
          outlastsHistory: true,
        })
        return {
          problems: problems.map(({ reason, place }) => ({ line: place.line ?? 0, reason })),
          stepCount: procedure.steps.filter(isCounted).length,
        }
      },
      'procedures.start': (request) =>
        // Typed steps must start in the order of their typing. A procedure may itself replace the rehearsal.
        request.typed
          ? atOnce(starting(request))
          : desk.longWork.run('Judging the procedure, with the clock held', starting(request), {
              outlastsHistory: true,
            }),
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
      'procedures.report': ({ id, format }) =>
        format !== 'junit'
          ? desk.longWork.run('Writing the report', SLICED_REPORTS[format](runs.find(id)), {
              outlastsHistory: true,
            })
          : junitReport(runs.find(id)),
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
