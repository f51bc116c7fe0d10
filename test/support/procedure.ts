import type { Rehearsal } from '@main/rehearsal/rehearsal'
import { carrying, startProcedure } from '@main/rehearsal/procedures'
import type { ScenarioChanges } from '@main/simulation/scenarios'
import { parseProcedure, type CheckOptions } from '@shared/procedure/procedure'
import { isUnderWay } from '@shared/procedure/results'
import type { UserFile } from '@shared/text/decode'
import { fly } from './rehearsal'

export const compileProcedure = (
  name: string,
  text: string,
  files: readonly UserFile[] = [],
  options: CheckOptions = {},
) => parseProcedure(name, text, carrying(files), options)

/** With `toTheLastNews` it goes on as the command line does, until the last commands' news has come. */
type RunSettings = CheckOptions & { toTheLastNews?: boolean }

/** Runs procedure text to its end on this rehearsal. `failure` is the failed step as one line, or null. */
export function runOn(
  rehearsal: Rehearsal,
  text: string,
  files: UserFile[] = [],
  { toTheLastNews = false, ...options }: RunSettings = {},
) {
  const run = startProcedure(rehearsal, compileProcedure('test.proc', text, files, options))
  while (isUnderWay(run.status) || (toTheLastNews && run.awaitsNews)) rehearsal.step()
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
  {
    files = [],
    set,
    strict,
    toTheLastNews,
    ...changes
  }: ScenarioChanges & RunSettings & { files?: UserFile[] } = {},
) {
  const flight = fly(compileProcedure('test.proc', text, files, { set }).scenario ?? undefined, changes)
  return { ...runOn(flight.rehearsal, text, files, { set, strict, toTheLastNews }), flight }
}
