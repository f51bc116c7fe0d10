/** A procedure's file, and the tables and procedures that it names. Each is read once. */
import { attempt, InputError } from '../input/errors'
import { atOnce, type Sliced } from '../input/sliced'
import type { ArrayName } from '../dictionary/hardware'
import type { PhaseTable } from '../tables/phase-table'
import { readTableInFile, type TableInFile } from '../tables/table-file'
import { unquoted } from '../text/typed'
import { soleVariable } from './arguments'
import { withoutVariables, type ValueType } from './expression'
import type { Given } from './head'
import { outlining, type Checking, type Outline } from './outline'
import type { Surroundings } from './program'
import type { Scope } from './scope'
import type { LineSyntax } from './syntax/lines'

/** A file, with what has been read for it so far. */
export interface Source {
  name: string
  outline: Outline
  around: Surroundings
  tables: Map<string, PhaseTable>
  byArray: Map<string, TableInFile>
  called: Map<string, Source>
}

export function* readingSource(
  name: string,
  text: string,
  around: Surroundings,
  checking: Checking,
): Sliced<Source> {
  return {
    name,
    outline: yield* outlining(text, checking),
    around,
    tables: new Map(),
    byArray: new Map(),
    called: new Map(),
  }
}

/** An error in another file keeps its own place, within the message. */
export function elsewhere<T>(read: () => T): T {
  const { value, error } = attempt(read)
  if (error) throw new InputError(error.message)
  return value
}

/** In a called file, the first problem is the CALL's. */
export const checkingIn =
  (file: string): Checking =>
  (line, check) => {
    const { error } = attempt(check)
    if (error) throw new InputError(`${file}:${line}: ${error.reason}`)
  }

function remembered<Value>(known: Map<string, Value>, key: string, read: () => Value): Value {
  const value = known.get(key) ?? read()
  known.set(key, value)
  return value
}

export function calledSource({ around, called }: Source, written: string): Source {
  return remembered(called, written, () => {
    const found = elsewhere(() => around.readProcedure?.(written))
    if (!found) throw new InputError('there are no other procedures to call here')
    const source = atOnce(readingSource(found.name, found.text, found.around, checkingIn(found.name)))
    if (source.outline.body.length === 0) throw new InputError(`${found.name} has no steps`)
    return source
  })
}

export function argumentsOf(
  { pairs }: Extract<LineSyntax, { keyword: 'CALL' }>,
  { types }: Scope,
): { given: Given; passes: [string, string][] } {
  const given = new Map<string, string | { type: ValueType }>()
  const passes: [string, string][] = []
  for (const pair of pairs) {
    const [name, variable] = [withoutVariables(pair.name ?? '').toLowerCase(), soleVariable(pair.value)]
    if (given.has(name)) throw new InputError(`${name} is given twice`)
    if (variable !== null) passes.push([name, variable])
    given.set(name, variable ? { type: types.get(variable) ?? null } : unquoted(withoutVariables(pair.value)))
  }
  return { given, passes }
}

/** One file may hold a table for each array. */
export function tableOf({ around, tables, byArray }: Source, file: string, array?: ArrayName): TableInFile {
  const read = (): TableInFile => readTableInFile(around.readFile(file), array)
  const found = remembered(byArray, `${array} ${file}`, () => elsewhere(read))
  tables.set(file, found.table)
  return found
}
