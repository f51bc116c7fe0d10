/** A procedure as it runs: one list of steps, with its loops and calls written out, that is only ever gone down. */
import { InputError } from '../input/errors'
import type { PhaseTable } from '../tables/phase-table'
import type { TableInFile } from '../tables/table-file'
import type { UserFile } from '../text/decode'
import type { DerivedFinder, Variables } from './expression'
import type { Step } from './step'

/** One pass through a file: the procedure itself, or one CALL. Each has its own names. */
export interface Frame {
  name: string
  isStrict: boolean
  caller: Place | null
}

export interface Place {
  frame: Frame
  line: number
  /** The values of the PARAMs and loops there. */
  texts: ReadonlyMap<string, string | null>
}

/** These only steer the run, and have no result. */
export type Signpost =
  | { kind: 'onFail' }
  /** `passes` gives each computed PARAM of the called file, with the caller's name for it. */
  | { kind: 'call'; frame: Frame; passes: [string, string][] }

export interface PlacedStep extends Place, Partial<TableInFile> {
  /** With those values put in. */
  text: string
  /** With stand-ins for any computed values. */
  step: Step | Signpost
  /** Where the run goes on. Past the last step, it ends. */
  next: number
  /** Where an IF goes if its condition is false, and where an ON FAIL's steps begin. */
  branch?: number
  /** What follows an IF's END. */
  end?: number
  /** Whether only a failure leads here. */
  isRecovery: boolean
  /** The LET names that it uses, and the step that their values make. That throws if one does not fit. */
  computed?: { names: string[]; step(values: Variables): Step }
}

export interface Procedure {
  /** For messages and reports. */
  name: string
  text: string
  scenario: string | null
  isStrict: boolean
  /** The value that each PARAM has. */
  params: Record<string, string>
  steps: PlacedStep[]
  /** Those that its own UPLOAD steps send, by each file's name as written. */
  tables: ReadonlyMap<string, PhaseTable>
}

/** What a procedure names outside itself. Each throws an InputError for what it cannot find. */
export interface Surroundings {
  readFile(name: string): UserFile
  requireScenario(name: string): unknown
  /** The same file must always come back under the same name. Without this there is no CALL. */
  readProcedure?(name: string): { name: string; text: string; around: Surroundings }
  /** The procedure's own serves those that it calls too. Without this there are no derived parameters. */
  derivedNamed?: DerivedFinder
}

export const isSignpost = (step: Step | Signpost): step is Signpost =>
  step.kind === 'call' || step.kind === 'onFail'

/** Where it stands in its own file, and then in each file that called. */
export const callStack = (place: Place): Place[] =>
  place.frame.caller ? [place, ...callStack(place.frame.caller)] : [place]

/** Its line in the procedure itself, which for a called step is that of the CALL. */
export const topLine = ({ frame, line }: Place): number => (frame.caller ? topLine(frame.caller) : line)

/** Those that have a result when all goes well, both branches included. */
export const isCounted = ({ step, isRecovery }: PlacedStep): boolean => !isSignpost(step) && !isRecovery

/** Where a run from that line begins: in a loop, on its first pass, and never within an ON FAIL. */
export function placeOfLine(steps: readonly PlacedStep[], line: number): number {
  const at = steps.findIndex((placed) => topLine(placed) >= line && !placed.isRecovery)
  if (at < 0) throw new InputError(`there is no step to start at from line ${line} on`)
  return at
}
