/** Gives the procedure runner its way to the simulator, which the ground alone does not have. */
import { posix } from 'node:path'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import { attempt, InputError } from '@shared/input/errors'
import { readProcedureText, type Procedure, type Surroundings } from '@shared/procedure/procedure'
import type { UserFile } from '@shared/text/decode'
import { quote } from '@shared/text/names'
import { ProcedureRun, type RunOptions } from '../ground/procedures/run'
import { carriedFile, carriedProcedure, shippedProcedure } from '../ground/procedures/sources'
import type { RunPorts } from '../ground/procedures/steps'
import type { ProcedureLibrary } from '../library/procedures'
import { shippedScenario } from '../simulation/scenarios'
import type { Rehearsal } from './rehearsal'

const slashed = (path: string): string => path.replaceAll('\\', '/')

/** For a procedure that has no folder. A SCENARIO file is for the command line, so it is let be. */
export function carrying(
  files: readonly UserFile[],
): Surroundings & Required<Pick<Surroundings, 'readProcedure'>> {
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

/**
 * For a procedure in the console. It calls one that is attached or lies beside it, then one of the library, and then a
 * shipped one. `folder` is where a called file lies, from the procedure's own.
 */
export function inLibrary(
  library: Pick<ProcedureLibrary, 'open' | 'readerFor' | 'derivedNamed'>,
  content: ProcedureContent,
  folder = '.',
): Surroundings {
  const read = library.readerFor(content)
  const pathOf = (name: string): string => (folder === '.' ? name : posix.join(folder, slashed(name)))
  return {
    ...carrying([]),
    derivedNamed: library.derivedNamed,
    readFile: (name) => read(pathOf(name)),
    readProcedure(name) {
      const path = posix.normalize(slashed(pathOf(name))).replace(/\.proc$/i, '')
      const file = attempt(() => read(`${path}.proc`)).value
      if (file) {
        const around = inLibrary(library, content, posix.dirname(path))
        return { name: path, text: readProcedureText(file), around }
      }
      const own = library.open(name.replace(/\.proc$/i, ''))
      return own ? { ...own, around: inLibrary(library, own) } : carrying([]).readProcedure(name)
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
