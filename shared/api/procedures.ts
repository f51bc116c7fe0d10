import type { RunStatus, StepResult } from '../procedure/results'
import type { ReportPlot } from '../report/plot'
import type { FileContent } from './wire'

export const MAX_PROCEDURE_NAME_LENGTH = 80
export const MAX_ATTACHED_FILES = 20
/** All of one procedure's files together, so that with its text they fit in a message. */
export const MAX_ATTACHED_BYTES = 1_000_000
export const RUN_ACTIONS = ['pause', 'resume', 'step', 'answer', 'abort'] as const
export type RunAction = (typeof RUN_ACTIONS)[number]
export const REPORT_FORMATS = ['html', 'json', 'junit'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

export interface ProcedureContent {
  name: string
  text: string
  /** What its UPLOAD steps send. */
  files: FileContent[]
}

export interface LibraryEntry {
  name: string
  shipped: boolean
  summary: string
}

export interface ProcedureCheck {
  /** Line 0 is the file as a whole. */
  problems: { line: number; reason: string }[]
  stepCount: number
}

/** One kind of hazard on one line, however often a loop repeats it. */
export interface ListedHazard {
  key: string
  line: number
  /** The first step that has it. */
  text: string
  consequence: string
  count: number
}

export interface StartRequest extends ProcedureContent {
  /** One step from the command line, which runs beside any procedure. */
  typed?: boolean
  stepwise?: boolean
  /** The keys of the hazards that the operator has approved. */
  approved?: string[]
  /** Where to run a procedure whose SCENARIO is not this rehearsal's. */
  where?: 'here' | 'scenario'
}

/** What the operator must settle before the start: first the scenario, and then the hazards there. */
export interface StartQuestion {
  hazards: ListedHazard[]
  /** The procedure's SCENARIO, if that is not this rehearsal's and could be started. */
  otherScenario: string | null
}

export interface RunView {
  id: string
  name: string
  status: RunStatus
  prompt: string | null
  stepsBegun: number
  stepCount: number
  recordCount: number
  /** When this rises, a step that had ended has changed. */
  lateWarningCount: number
  /** The step in hand, or else the last. */
  current: StepResult | null
  /** Where a paused run will go on. */
  nextLine: number | null
}

export interface ProceduresApi {
  methods: {
    'procedures.read': (entry: { name: string; shipped: boolean }) => ProcedureContent
    /** `replaces` names the saved one that this is a new version of. No other is overwritten. */
    'procedures.save': (content: ProcedureContent & { replaces: string | null }) => void
    'procedures.delete': (entry: { name: string }) => void
    'procedures.check': (content: ProcedureContent) => ProcedureCheck
    /** Gives null once it has started. */
    'procedures.start': (request: StartRequest) => StartQuestion | null
    'procedures.control': (request: { id: string; action: RunAction }) => void
    /** The text of the latest procedure to run. */
    'procedures.source': () => { id: string; text: string }
    /** A page of its results. */
    'procedures.steps': (request: { from: number }) => { id: string; steps: StepResult[] }
    'procedures.plots': () => ReportPlot[]
    'procedures.report': (request: { format: ReportFormat }) => string
  }
  topics: {
    procedureLibrary: { entries: LibraryEntry[]; scenarios: string[]; problem: string | null }
    /** The latest procedure, and the steps from the command line: the newest, and any still under way. */
    procedureRuns: { procedure: RunView | null; typed: RunView[] }
  }
}
