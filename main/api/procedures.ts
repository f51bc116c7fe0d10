import { type ProcedureContent, proceduresApi } from '@shared/api/methods/procedures'
import { InputError } from '@shared/input/errors'
import { checkProcedure, type CheckedProcedure } from '@shared/procedure/procedure'
import { htmlReport } from '../ground/procedures/reports/html'
import { jsonReport } from '../ground/procedures/reports/json'
import { junitReport } from '../ground/procedures/reports/junit'
import { recordedPlots } from '../ground/procedures/reports/plots'
import { SHIPPED_SCENARIOS } from '../simulation/scenarios'
import { ProcedureLibrary } from '../library/procedures'
import { ProcedureRuns } from '../console/procedure-runs'
import { carrying } from '../rehearsal/procedures'
import { implement, userFile } from './feature'

const STEPS_PER_PAGE = 2000
const REPORTS = { html: htmlReport, json: jsonReport, junit: junitReport }

const check = ({ name, text, files }: ProcedureContent): CheckedProcedure =>
  checkProcedure(name, text, carrying(files.map(userFile)))

export const feature = implement(proceduresApi, (desk) => {
  const library = new ProcedureLibrary(desk.dataFolder)
  const runs = new ProcedureRuns(desk)
  return {
    methods: {
      'procedures.read': (entry) => library.read(entry.name, entry.shipped),
      'procedures.save': ({ replaces, ...saved }) => library.save(saved, replaces),
      'procedures.delete': (entry) => library.delete(entry.name),
      'procedures.check': (request) => {
        const { procedure, problems } = check(request)
        return {
          problems: problems.map(({ reason, place }) => ({ line: place.line ?? 0, reason })),
          stepCount: procedure.steps.length,
        }
      },
      'procedures.start': (request) => {
        const { procedure, problems } = check(request)
        const [problem] = problems
        if (problem) throw request.typed ? new InputError(problem.reason) : problem
        return runs.start(procedure, request)
      },
      'procedures.control': ({ id, action }) => runs.control(id, action),
      'procedures.source': () => ({ id: runs.latest.id, text: runs.latest.text }),
      'procedures.steps': ({ from }) => ({
        id: runs.latest.id,
        steps: runs.latest.run.steps.slice(from, from + STEPS_PER_PAGE),
      }),
      'procedures.plots': () => recordedPlots(runs.latest.run),
      'procedures.report': ({ format }) => REPORTS[format](runs.latest),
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
})
