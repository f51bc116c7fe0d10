/** Gives the procedure runner its way to the simulator, which the ground alone does not have. */
import type { Procedure, Surroundings } from '@shared/procedure/procedure'
import type { UserFile } from '@shared/text/decode'
import { ProcedureRun, type RunOptions } from '../ground/procedures/run'
import { carriedFile } from '../ground/procedures/sources'
import type { RunPorts } from '../ground/procedures/steps'
import { shippedScenario } from '../simulation/scenarios'
import type { Rehearsal } from './rehearsal'

/** For a procedure that has no folder. A SCENARIO file is for the command line, so it is let be. */
export function carrying(files: readonly UserFile[]): Surroundings {
  return {
    readFile: (name) => carriedFile(files, name),
    requireScenario: (name) => /[\\/.]/.test(name) || shippedScenario(name),
  }
}

export function startProcedure(
  rehearsal: Rehearsal,
  procedure: Procedure,
  {
    instruct = (input) => rehearsal.instruct(input),
    ...options
  }: RunOptions & Partial<Pick<RunPorts, 'instruct'>> = {},
): ProcedureRun {
  return new ProcedureRun(procedure, rehearsal, { instruct, endS: rehearsal.farEnd.endS }, options)
}
