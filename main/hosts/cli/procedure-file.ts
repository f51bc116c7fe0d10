/** Finds the procedure that `run` names, and checks it with the files beside it. */
import { existsSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { InputError } from '@shared/input/errors'
import { MAX_PROCEDURE_BYTES } from '@shared/procedure/limits'
import {
  readProcedureText,
  type CheckOptions,
  type Procedure,
  type Surroundings,
} from '@shared/procedure/procedure'
import { MAX_TABLE_FILE_BYTES } from '@shared/tables/table-file'
import { findName, listChoices, quote } from '@shared/text/names'
import { checkRun } from '../../api/scripting/steps'
import { SHIPPED_PROCEDURES, shippedProcedure } from '../../ground/procedures/sources'
import { DataFolder } from '../../library/data-folder'
import { DerivedLibrary } from '../../library/derived'
import { folded } from '../../library/file-names'
import { PROCEDURE_FILES } from '../../library/procedure-files'
import { shelved } from '../../library/shelf'
import { carrying } from '../../rehearsal/procedures'
import { SHIPPED_SCENARIOS } from '../../simulation/scenarios'
import { dataFolderOf } from '../open-console'
import { readUserFile } from './files'
import { findScenario, type FoundScenario } from './options'

export const SHIPPED_NAMES = SHIPPED_PROCEDURES.map(({ name }) => name)

export interface LoadedProcedure {
  procedure: Procedure
  /** The one that its SCENARIO names, or else the default. */
  scenario: FoundScenario
}

/** For `--set name=value`, which may be repeated. */
export function addSetting(text: string, settings: Record<string, string> = {}): Record<string, string> {
  const [, name, value = ''] = /^\s*(\w+)\s*=(.*)$/s.exec(text) ?? []
  if (name === undefined) throw new InputError(`--set takes name=value, not ${quote(text)}`)
  if (findName(name, Object.keys(settings))) throw new InputError(`--set gives ${name} twice`)
  return { ...settings, [name]: value }
}

/** A procedure written on Windows runs anywhere. */
const beside = (path: string, name: string): string =>
  isAbsolute(name) ? name : join(dirname(path), name.replaceAll('\\', '/'))
const isFile = (path: string): boolean => existsSync(path) && !statSync(path).isDirectory()
const textOf = (path: string): string => readProcedureText(readUserFile(path, MAX_PROCEDURE_BYTES))

function scenarioBeside(path: string, name: string): FoundScenario {
  const isShipped = SHIPPED_SCENARIOS.some((scenario) => findName(name, [scenario.name]))
  return findScenario(isShipped || !/[\\/.]/.test(name) ? name : beside(path, name))
}

/** By the name that the console lists it under. */
function libraryPath(library: DataFolder, name: string): string | undefined {
  const wanted = folded(name.replace(PROCEDURE_FILES.extension, ''))
  const entries = shelved(library, 'procedures', PROCEDURE_FILES.extension)
  const entry = entries.find((one) => folded(one.name) === wanted)
  return entry && library.whole(entry.path)
}

function surroundingsOf(path: string, library: DataFolder): Surroundings {
  return {
    readFile: (name) => readUserFile(beside(path, name), MAX_TABLE_FILE_BYTES),
    requireScenario: (name) => scenarioBeside(path, name),
    derivedNamed: new DerivedLibrary(library.root).named,
    readProcedure(name) {
      const found =
        [`${name}.proc`, name].map((one) => beside(path, one)).find(isFile) ?? libraryPath(library, name)
      if (found === undefined) return carrying([]).readProcedure(name)
      return { name: found, text: textOf(found), around: surroundingsOf(found, library) }
    },
  }
}

/** A file comes before a shipped procedure of the same name. */
export function loadProcedure(
  path: string,
  options: CheckOptions & { dataDir?: string } = {},
): LoadedProcedure {
  const shipped = shippedProcedure(path)
  if (shipped && !isFile(path)) {
    const procedure = checkRun(shipped.name, shipped.text, carrying(shipped.files), options)
    return { procedure, scenario: findScenario(procedure.scenario ?? undefined) }
  }
  if (!existsSync(path) && !/[\\/.]/.test(path)) {
    throw new InputError(`no such file; give a file, or one of ${listChoices(SHIPPED_NAMES)}`, { file: path })
  }
  const around = surroundingsOf(path, new DataFolder(dataFolderOf(options)))
  const procedure = checkRun(path, textOf(path), around, options)
  const { scenario } = procedure
  return { procedure, scenario: scenario === null ? findScenario(undefined) : scenarioBeside(path, scenario) }
}
