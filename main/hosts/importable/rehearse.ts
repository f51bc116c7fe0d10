import { setImmediate } from 'node:timers/promises'
import { z } from 'zod'
import { messageOf } from '@shared/input/errors'
import { refuseDerived } from '@shared/procedure/expression'
import { isUnderWay } from '@shared/procedure/results'
import { BoresightError } from '../../api/scripting/errors'
import { historyBatches, historyQuery, rowsOf, type Row } from '../../api/scripting/history'
import { columnNamed, readingOf } from '../../api/scripting/parameters'
import { answerOf, checkStep, requireConfirmed, type StepAnswer } from '../../api/scripting/steps'
import { IN_MEMORY, type Archive } from '../../archive/archive'
import { listHazards } from '../../ground/procedures/hazard-list'
import { toUserFile } from '../../library/companions'
import { carrying, startProcedure } from '../../rehearsal/procedures'
import { Rehearsal } from '../../rehearsal/rehearsal'
import { resolveStart } from '../cli/options'
import { filesOfStep } from '../cli/travelling-files'
import { asInput, checked, passOn, timeOption } from './pass'
import type * as Public from './public'

/** Between so many cycles, the rest of the script's process has its turn. */
const CYCLES_A_SLICE = 2000

const path = z.string().min(1)
const rehearseOptions = z
  .strictObject({
    scenario: path,
    at: timeOption,
    link: z.string(),
    seed: z.int().transform(String),
    trajectory: path,
    archive: path,
  })
  .partial()

async function runStep(rehearsal: Rehearsal, step: string, confirm: boolean): Promise<StepAnswer> {
  const procedure = checkStep(step, () => carrying(filesOfStep(step).map(toUserFile)))
  requireConfirmed(listHazards(rehearsal.ground, procedure.steps), confirm)
  const run = startProcedure(rehearsal, procedure, { by: 'rehearse' })
  try {
    for (let cycle = 1; isUnderWay(run.status); cycle++) {
      rehearsal.step()
      if (cycle % CYCLES_A_SLICE === 0) await setImmediate()
    }
  } catch (error) {
    run.abort()
    return { status: 'failed', message: messageOf(error) }
  }
  return run.status === 'stopped' ? { status: 'failed', message: 'the pass was closed' } : answerOf(run, '')
}

export const rehearse: typeof Public.rehearse = (options = {}) =>
  asInput(async () => {
    const { archive: archivePath = IN_MEMORY, ...flags } = checked('options', rehearseOptions, options)
    const { scenario, trajectory } = await resolveStart(flags)
    const rehearsal = Rehearsal.start(scenario, { archivePath, trajectory })
    let isClosed = false
    return passOn({
      step: (step, confirm) => runStep(rehearsal, step, confirm),
      get: async (name) => readingOf(rehearsal.ground, columnNamed(name, refuseDerived)).value,
      async history(names, rest) {
        const query = historyQuery(names, rest, refuseDerived)
        const rows: Row[] = []
        rehearsal.flush()
        const batches = historyBatches(rehearsal.archive as Archive, rehearsal.timeS, query, () => {
          if (isClosed) throw new BoresightError('conflict', 'this pass has been closed')
        })
        for await (const batch of batches) rows.push(...rowsOf(query.names, batch))
        return rows
      },
      close() {
        isClosed = true
        rehearsal.close()
      },
    })
  })
