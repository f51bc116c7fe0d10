/** Checks a whole procedure, and the files that it names, before its first step runs. */
import { attempt, InputError, locating } from '../input/errors'
import type { PhaseTable } from '../tables/phase-table'
import { readTableFile } from '../tables/table-file'
import { decodeText, type UserFile } from '../text/decode'
import { plainTyped, typedLine, unquoted } from '../text/typed'
import { MAX_LINE_CHARACTERS, MAX_PROCEDURE_BYTES } from './limits'
import { keywordOf, unroll, type SourceLine } from './loops'
import { parseStep, type Step } from './step'

const MAX_PROBLEMS = 50

export interface PlacedStep extends SourceLine {
  step: Step
}

export interface Procedure {
  /** For messages and reports. */
  name: string
  scenario: string | null
  /** In the order that they run, with loops written out. */
  steps: PlacedStep[]
  /** What each UPLOAD sends, by its file's name as written. */
  tables: Map<string, PhaseTable>
}

/** What a procedure names outside itself. Each throws an InputError for what it cannot find. */
export interface Surroundings {
  readFile(name: string): UserFile
  requireScenario(name: string): unknown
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

/** An error in another file keeps its own place, within the message. */
function elsewhere<T>(read: () => T): T {
  const { value, error } = attempt(read)
  if (error) throw new InputError(error.message)
  return value
}

export function checkProcedure(name: string, source: string, around: Surroundings): CheckedProcedure {
  const procedure: Procedure = { name, scenario: null, steps: [], tables: new Map() }
  const problems = new Map<number, InputError>()
  const parsed = new Map<string, Step>()

  function checking(line: number | undefined, check: () => void): void {
    if (problems.has(line ?? 0) || problems.size >= MAX_PROBLEMS) return
    const { error } = attempt(() => locating(line ? { file: name, line } : { file: name }, check))
    if (error && !problems.has(error.place.line ?? 0)) problems.set(error.place.line ?? 0, error)
  }

  function stepOf(text: string): Step {
    if (keywordOf(text) === 'SCENARIO') throw new InputError('SCENARIO must come first, and only once')
    const step = parsed.get(text) ?? parseStep(text)
    const file = step.kind === 'upload' ? step.file : null
    if (file !== null && !procedure.tables.has(file)) {
      const words = elsewhere(() => readTableFile(around.readFile(file)))
      procedure.tables.set(file, words)
    }
    parsed.set(text, step)
    return step
  }

  function readScenario(text: string): void {
    const written = unquoted(text.slice('SCENARIO'.length).trim())
    // A file's name may really hold a dash of any kind.
    const scenario = /[\\/.]/.test(written) ? written : plainTyped(written)
    if (scenario === '') throw new InputError('SCENARIO needs a name')
    elsewhere(() => around.requireScenario(scenario))
    procedure.scenario = scenario
  }

  checking(undefined, () => {
    requireSmall(source.length)
    const lines = source
      .split(/\r\n?|\n/)
      .map((text, at) => ({ line: at + 1, text: typedLine(text) }))
      .filter(({ text }) => text !== '')
    const first = lines[0] && keywordOf(lines[0].text) === 'SCENARIO' ? lines.shift() : undefined
    if (first) checking(first.line, () => readScenario(first.text))
    if (lines.length === 0 && problems.size === 0) throw new InputError('this procedure has no steps')
    // Lines without a loop's value are checked first, so that a broken loop does not hide their problems.
    for (const { line, text } of lines) {
      const isPlain = text.length <= MAX_LINE_CHARACTERS && !/^(?:FOR|END)(?!\S)|\$/i.test(text)
      if (isPlain) checking(line, () => stepOf(text))
    }
    for (const { line, text } of unroll(lines)) {
      checking(line, () => procedure.steps.push({ line, text, step: stepOf(text) }))
    }
  })
  return { procedure, problems: [...problems].sort(([a], [b]) => a - b).map(([, error]) => error) }
}

/** Throws the first problem. */
export function parseProcedure(name: string, source: string, around: Surroundings): Procedure {
  const { procedure, problems } = checkProcedure(name, source, around)
  if (problems[0]) throw problems[0]
  return procedure
}
