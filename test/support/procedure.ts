import type { Rehearsal } from '@main/rehearsal/rehearsal'
import { carrying, startProcedure } from '@main/rehearsal/procedures'
import type { ScenarioChanges } from '@main/simulation/scenarios'
import { parseProcedure } from '@shared/procedure/procedure'
import { isUnderWay } from '@shared/procedure/results'
import type { UserFile } from '@shared/text/decode'
import { fly } from './rehearsal'

export const compileProcedure = (name: string, text: string, files: readonly UserFile[] = []) =>
  parseProcedure(name, text, carrying(files))

/** Runs procedure text to its end on this rehearsal. `failure` is the failed step as one line, or null. */
export function runOn(rehearsal: Rehearsal, text: string, files: UserFile[] = []) {
  const run = startProcedure(rehearsal, compileProcedure('test.proc', text, files))
  while (isUnderWay(run.status)) rehearsal.step()
  const { status, steps, records } = run
  const failed = steps.find((step) => step.status === 'failed')
  return {
    run,
    status,
    steps,
    records,
    failure: failed ? `${failed.line}: ${failed.text}: ${failed.message}` : null,
  }
}

/** The same on a new rehearsal of the text's own SCENARIO, which `flight` can then go on with. */
export function runText(
  text: string,
  { files = [], ...changes }: ScenarioChanges & { files?: UserFile[] } = {},
) {
  const flight = fly(compileProcedure('test.proc', text, files).scenario ?? undefined, changes)
  return { ...runOn(flight.rehearsal, text, files), flight }
}
