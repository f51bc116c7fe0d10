/** The types of `import … from 'boresight'`. This file is shipped as it is, so it imports nothing. */

/** Words and CRCs are numbers, and an enumeration is its label. Null is a stale or invalid value. */
export type Value = number | string | null

/** `time` is in ISO 8601. `recorded` marks a row with values that the recorder played back. */
export type Row<Name extends string = string> = { time: string; recorded?: 'YES' } & Record<Name, Value>

export interface Hazard {
  line: number
  /** Its kind, such as LOSES_LOCK. */
  name: string
  /** What the step would do. */
  text: string
  step: string
}

/** Every promise here is rejected with one of these. */
export declare class BoresightError extends Error {
  private constructor()
  /** Bad input, an unknown name, what cannot be done now, or a step that ran and failed. */
  readonly kind: 'input' | 'unknown' | 'conflict' | 'failed'
  /** Those that kept a step from being sent. */
  readonly hazards: Hazard[]
}

export interface StepOptions {
  /** Accepts the step's hazards. Without it, a step that has any sends nothing and is rejected. */
  confirm?: boolean
}

export interface StepResult {
  status: 'passed'
  /** What it saw. */
  message: string
  warnings?: string[]
}

export interface HistoryOptions {
  /** Both ends are included. Text is UTC unless it has an offset. */
  from?: string | Date
  to?: string | Date
  /** At most this many rows, chosen so that the highs and lows stay. */
  points?: number
  timeBase?: 'packet' | 'earth' | 'spacecraft'
}

export interface Pass {
  /** Runs one step of a procedure to its end, with SEND optional. It is rejected if the step fails. */
  step(step: string, options?: StepOptions): Promise<StepResult>
  /** A parameter's latest value. */
  get(name: string): Promise<Value>
  /** A row for each time at which a packet with one of these parameters was made. Its keys are in capitals. */
  history<Name extends string>(
    names: readonly Name[],
    options?: HistoryOptions,
  ): Promise<Row<Uppercase<Name>>[]>
  /** Ends any step that is under way. A console that was attached to goes on. */
  close(): Promise<void>
}

export interface RehearseOptions {
  /** A shipped scenario's name, or the path of a YAML file. */
  scenario?: string
  /** Starts at this time instead. */
  at?: string | Date
  link?: 'hardline' | 'instant' | 'real'
  seed?: number
  /** The path of a CCSDS OEM or a JPL Horizons vector table. */
  trajectory?: string
  /** The path of a new archive to keep it in. Without one, it is kept in memory. */
  archive?: string
}

export interface AttachOptions {
  /** The console's data folder, if it is not the usual one. */
  dataDir?: string
  /** The name that the operator and the history see. By default it is that of the script's file. */
  by?: string
}

/** A rehearsal in this process. Its clock runs flat out during a step, and stands still between steps. */
export declare function rehearse(options?: RehearseOptions): Promise<Pass>

/** The console that is running on a data folder. */
export declare function attach(options?: AttachOptions): Promise<Pass>
