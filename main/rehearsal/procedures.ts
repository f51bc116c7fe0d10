/** Gives the procedure runner its way to the simulator, which the ground alone does not have. */
import { InputError } from '@shared/input/errors'
import { readProcedureText, type Procedure, type Surroundings } from '@shared/procedure/procedure'
import type { UserFile } from '@shared/text/decode'
import { quote } from '@shared/text/names'
import { ProcedureRun, type RunOptions } from '../ground/procedures/run'
import { carriedFile, carriedProcedure, shippedProcedure } from '../ground/procedures/sources'
import type { RunPorts } from '../ground/procedures/steps'
import { shippedScenario } from '../simulation/scenarios'
import type { Rehearsal } from './rehearsal'

/** For a procedure that has no folder. A SCENARIO file is for the command line, so it is let be. */
export function carrying(files: readonly UserFile[]): Required<Surroundings> {
  return {
    readFile: (name) => carriedFile(files, name),
    requireScenario: (name) => /[\\/.]/.test(name) || shippedScenario(name),
    readProcedure(name) {
      const file = carriedProcedure(files, name)
      if (file) return { name: file.name, text: readProcedureText(file), around: carrying(files) }
      const shipped = shippedProcedure(name)
      if (shipped) return { ...shipped, around: carrying(shipped.files) }
      throw new InputError(`there is no procedure named ${quote(name)}, beside this one or in the library`)
    },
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
