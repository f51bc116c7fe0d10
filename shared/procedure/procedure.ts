/** Checks a whole procedure, and the files that it names, before its first step runs. */
import { attempt, InputError, locating } from '../input/errors'
import { asPart, atOnce, type Sliced } from '../input/sliced'
import { decodeText, type UserFile } from '../text/decode'
import { refuseDerived, type Derived, type DerivedFinder } from './expression'
import { readHead, requireDeclared } from './head'
import { MAX_PROCEDURE_BYTES } from './limits'
import type { Checking } from './outline'
import type { Procedure, Surroundings } from './program'
import { elsewhere, readingSource } from './source'
import { TooLarge, Unroller } from './unroll'

export type { Procedure, Surroundings }

const MAX_PROBLEMS = 50

export interface CheckOptions {
  /** Values for its PARAMs. */
  set?: Readonly<Record<string, string>> | undefined
  /** As if it began with STRICT. */
  strict?: boolean | undefined
}

export interface CheckedProcedure {
  /** Fit to run only if there are no problems. */
  procedure: Procedure
  /** In line order, and at most one to a line. */
  problems: InputError[]
}

function requireSmall(size: number): void {
  if (size > MAX_PROCEDURE_BYTES)
    throw new InputError(`a procedure may be ${MAX_PROCEDURE_BYTES / 1e6} MB at most`)
}

export function readProcedureText({ name, bytes }: UserFile): string {
  return locating({ file: name }, () => {
    requireSmall(bytes.length)
    return decodeText(bytes)
  })
}

/** The comment on the first line, which says what a procedure is for. */
export function summaryOf(text: string): string {
  return /^#(.*)/.exec(text.trimStart())?.[1]?.trim().slice(0, 200) ?? ''
}

/** A step with a computed value is read again as it runs, and must not take up a definition that has changed since. */
function settled(find: DerivedFinder): DerivedFinder {
  const found = new Map<string, Derived>()
  return (name) => {
    const derived = found.get(name) ?? find(name)
    found.set(name, derived)
    return derived
  }
}

export function* checkingProcedure(
  name: string,
  text: string,
  around: Surroundings,
  { set = {}, strict = false }: CheckOptions = {},
): Sliced<CheckedProcedure> {
  const unroller = new Unroller(settled(around.derivedNamed ?? refuseDerived))
  const procedure: Procedure = {
    name,
    text,
    scenario: null,
    isStrict: strict,
    params: {},
    steps: unroller.steps,
    tables: new Map(),
  }
  const problems = new Map<number, InputError>()
  let lineInHand = 0

  function note(line: number, reason: string): void {
    if (problems.has(line) || problems.size >= MAX_PROBLEMS) return
    problems.set(line, new InputError(reason, line ? { file: name, line } : { file: name }))
  }

  /** Line 0 is the file as a whole. A line that has a problem is not checked again. */
  const checking: Checking = (line, check) => {
    lineInHand = line
    if (problems.size >= MAX_PROBLEMS || (line > 0 && problems.has(line))) return
    const { error } = attempt(check)
    if (error) note(line, error.reason)
  }

  function* checkingAll(): Sliced<void> {
    requireSmall(text.length)
    const source = yield* asPart(0, 0.2, readingSource(name, text, around, checking))
    procedure.tables = source.tables
    const given = new Map(Object.entries(set).map(([key, value]) => [key.toLowerCase(), value]))
    const head = readHead(source.outline.head, given, checking)
    const { scenario } = head
    procedure.params = Object.fromEntries([...head.scope.texts].map(([key, value]) => [key, value ?? '']))
    procedure.scenario = scenario && scenario.name
    if (scenario) checking(scenario.line, () => elsewhere(() => around.requireScenario(scenario.name)))
    checking(0, () => requireDeclared(given, head.scope))
    if (source.outline.body.length === 0 && problems.size === 0) note(0, 'this procedure has no steps')
    procedure.isStrict ||= head.isStrict
    const frame = { name, isStrict: procedure.isStrict, caller: null }
    yield* asPart(0.2, 1, unroller.file(source, head, frame, checking))
  }

  try {
    yield* checkingAll()
  } catch (error) {
    if (error instanceof InputError) note(0, error.reason)
    else if (!(error instanceof TooLarge)) throw error
    // Another problem may be its cause.
    else if (problems.size === 0) note(lineInHand, error.message)
  }
  return { procedure, problems: [...problems].sort(([a], [b]) => a - b).map(([, error]) => error) }
}

export const checkProcedure = (...given: Parameters<typeof checkingProcedure>): CheckedProcedure =>
  atOnce(checkingProcedure(...given))

/** Throws the first problem. */
export function* parsingProcedure(...given: Parameters<typeof checkingProcedure>): Sliced<Procedure> {
  const { procedure, problems } = yield* checkingProcedure(...given)
  if (problems[0]) throw problems[0]
  return procedure
}

export const parseProcedure = (...given: Parameters<typeof checkingProcedure>): Procedure =>
  atOnce(parsingProcedure(...given))
