import { planApi } from '@shared/api/methods/plan'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import type { Row } from '@shared/api/plan'
import { InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import { parsingProcedure } from '@shared/procedure/procedure'
import { parseCommandLine } from '@shared/procedure/step'
import { describeCommand } from '@shared/records/command'
import { readTableInFile } from '@shared/tables/table-file'
import { formatUtc } from '@shared/time/utc'
import { readPlan, writePlan } from '../console/plan/as-procedure'
import { Planner } from '../console/plan/planner'
import { lastNewsS, reviewingRows } from '../console/plan/review-rows'
import { typedRow, uploadRow } from '../console/plan/rows'
import { stillGround } from '../console/still-ground'
import { safeSequence } from '../ground/forecast/plans'
import { uplinkedCommand } from '../ground/procedures/send-step'
import { toUserFile } from '../library/companions'
import { inLibrary } from '../rehearsal/procedures'
import { SHIPPED_SCENARIOS } from '../simulation/scenarios'
import { implement } from './feature'

function find(rows: readonly Row[], id: number): Row {
  const row = rows.find((one) => one.id === id)
  if (!row) throw new InputError('that row is no longer in the plan')
  return row
}

export const feature = implement(planApi, (desk) => {
  const planner = new Planner(desk)
  const library = desk.files.procedures

  function withOff(line: string): string[] {
    const [step, ground] = [parseCommandLine(line), desk.viewed]
    return step.kind === 'send'
      ? safeSequence(ground, uplinkedCommand(step, ground.timeS)).map(describeCommand)
      : [line]
  }

  function reworded(row: Row, text: string): Row {
    const typed = typedRow(text, desk.viewed.timeS, row)
    const kept = typed.kind === 'command' && { storedS: typed.storedS ?? row.storedS, awaits: row.awaits }
    return { ...typed, id: row.id, sendS: row.sendS, ...kept }
  }

  function* opening(content: ProcedureContent): Sliced<void> {
    const procedure = yield* parsingProcedure(content.name, content.text, inLibrary(library, content))
    const rows = readPlan(procedure, desk.viewed.timeS)
    yield 1
    planner.edit(() => rows)
  }

  function* saving(name: string, replaces: boolean): Sliced<void> {
    const { rows } = planner
    if (rows.length === 0) throw new InputError('the plan is empty')
    const { scenario, ground } = desk.rehearsal
    const isShipped = SHIPPED_SCENARIOS.some((one) => one.name === scenario.name)
    const head = [
      `# A plan made at ${formatUtc(ground.timeS)}, for the ${scenario.link} link`,
      `# To check or run it from the command line, add --link ${scenario.link}`,
      ...(isShipped ? [`SCENARIO ${scenario.name}`] : []),
    ]
    const endS = lastNewsS(rows, yield* reviewingRows(stillGround(desk, ground), rows))
    library.save(writePlan(rows, { name, head, endS }).content, replaces ? name : null)
  }

  return {
    methods: {
      'plan.add': ({ lines, throughOff, file }) => {
        const added = (throughOff ? lines.flatMap(withOff) : lines).map((line) => {
          const step = parseCommandLine(line)
          const read =
            file && step.kind === 'upload' ? readTableInFile(toUserFile(file), step.array) : undefined
          return typedRow(
            line,
            desk.viewed.timeS,
            read && { words: read.table, statedArray: read.statedArray },
          )
        })
        planner.edit((rows) => [...rows, ...added])
      },
      'plan.addUpload': ({ name, words, ...where }) =>
        planner.edit((rows) => [
          ...rows,
          uploadRow({ ...where, file: `${name}.csv`, isChecked: true }, { words }),
        ]),
      'plan.change': ({ id, text, awaits }) =>
        planner.edit((rows) => {
          const old = find(rows, id)
          const row = text === undefined ? old : reworded(old, text)
          return rows.map((one) => (one === old ? { ...row, awaits: awaits ?? row.awaits } : one))
        }),
      'plan.time': ({ timings }) =>
        planner.edit((rows) => {
          for (const { id } of timings) find(rows, id)
          return planner.timed(rows, timings)
        }),
      'plan.move': ({ id, to }) =>
        planner.edit((rows) => {
          const others = rows.filter((row) => row.id !== id)
          return [...others.slice(0, to), find(rows, id), ...others.slice(to)]
        }),
      'plan.remove': ({ ids }) => planner.edit((rows) => rows.filter(({ id }) => !ids.includes(id))),
      'plan.undo': () => planner.undo(),
      'plan.open': (content) => desk.longWork.run('Opening the plan', opening(content)),
      'plan.save': ({ name, replaces }) =>
        desk.longWork.run('Saving the plan', saving(name, replaces), { outlastsHistory: true }),
      'plan.review': ({ timings, untilS }) =>
        desk.longWork.run('Reviewing the plan', planner.reviewing(timings, untilS)),
      'plan.release': ({ rows, approved }) =>
        desk.longWork.run(
          'Reviewing the plan for release, with the clock held',
          planner.sending(rows, approved),
        ),
      'plan.putAway': ({ takesBack }) => planner.putAway(takesBack),
    },
    topics: { plan: () => planner.view },
  }
})
