/** Finds the procedure that `run` names, and checks it with the files beside it. */
import { existsSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { InputError } from '@shared/input/errors'
import { MAX_PROCEDURE_BYTES } from '@shared/procedure/limits'
import {
  checkProcedure,
  readProcedureText,
  type Procedure,
  type Surroundings,
} from '@shared/procedure/procedure'
import { MAX_TABLE_FILE_BYTES } from '@shared/tables/table-file'
import { findName, listChoices } from '@shared/text/names'
import { SHIPPED_PROCEDURES, shippedProcedure } from '../../ground/procedures/sources'
import { carrying } from '../../rehearsal/procedures'
import { SHIPPED_SCENARIOS } from '../../simulation/scenarios'
import { readUserFile } from './files'
import { findScenario, type FoundScenario } from './options'

export const SHIPPED_NAMES = SHIPPED_PROCEDURES.map(({ name }) => name)

export interface LoadedProcedure {
  procedure: Procedure
  /** The one that its SCENARIO names, or else the default. */
  scenario: FoundScenario
}

/** Every problem goes into the one error, a line to each. */
function requireSound(name: string, text: string, around: Surroundings): Procedure {
  const { procedure, problems } = checkProcedure(name, text, around)
  if (problems.length > 0) throw new InputError(problems.map(({ message }) => message).join('\n'))
  return procedure
}

/** A file comes before a shipped procedure of the same name. */
export function loadProcedure(path: string): LoadedProcedure {
  const shipped = shippedProcedure(path)
  if (shipped && (!existsSync(path) || statSync(path).isDirectory())) {
    const procedure = requireSound(shipped.name, shipped.text, carrying(shipped.files))
    return { procedure, scenario: findScenario(procedure.scenario ?? undefined) }
  }
  if (!existsSync(path) && !/[\\/.]/.test(path)) {
    throw new InputError(`no such file; give a file, or one of ${listChoices(SHIPPED_NAMES)}`, { file: path })
  }
  // A procedure written on Windows runs anywhere.
  const beside = (name: string): string =>
    isAbsolute(name) ? name : join(dirname(path), name.replaceAll('\\', '/'))
  const scenarioNamed = (name: string): FoundScenario => {
    const isShipped = SHIPPED_SCENARIOS.some((scenario) => findName(name, [scenario.name]))
    return findScenario(isShipped || !/[\\/.]/.test(name) ? name : beside(name))
  }
  const procedure = requireSound(path, readProcedureText(readUserFile(path, MAX_PROCEDURE_BYTES)), {
    readFile: (name) => readUserFile(beside(name), MAX_TABLE_FILE_BYTES),
    requireScenario: scenarioNamed,
  })
  const scenario = procedure.scenario === null ? findScenario(undefined) : scenarioNamed(procedure.scenario)
  return { procedure, scenario }
}
