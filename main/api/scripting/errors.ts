import { attempt, InputError } from '@shared/input/errors'

/** `conflict` is what cannot be done now, and `failed` a step that ran and did not pass. */
export type ErrorKind = 'input' | 'unknown' | 'conflict' | 'failed'

export interface ScriptHazard {
  line: number
  name: string
  /** What the step would do. */
  text: string
  step: string
}

/** All that a script is told goes wrong, whether it asks over HTTP or runs in this process. */
export class BoresightError extends InputError {
  override readonly name = 'BoresightError'

  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly hazards: ScriptHazard[] = [],
  ) {
    super(message)
  }
}

export function asKind(kind: ErrorKind, error: unknown): unknown {
  const isPlain = error instanceof InputError && !(error instanceof BoresightError)
  return isPlain ? new BoresightError(kind, error.message) : error
}

/** Says what kind of error it is if `work` refuses. */
export function refusedAs<T>(kind: ErrorKind, work: () => T): T {
  const { value, error } = attempt(work)
  if (error) throw asKind(kind, error)
  return value
}
