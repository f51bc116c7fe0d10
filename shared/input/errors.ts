export interface InputPlace {
  file?: string
  line?: number
  /** The argument or setting at fault, so that a form can show the message beside it. */
  field?: string
}

/** Bad input, as opposed to a bug: its message is for the user and needs no stack trace. */
export class InputError extends Error {
  constructor(
    readonly reason: string,
    readonly place: InputPlace = {},
  ) {
    const { file, line } = place
    const where = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file
    super(where ? `${where}: ${reason}` : reason)
  }
}

/** Runs `read`, and adds `place` to any InputError that does not already say where it arose. */
export function locating<T>(place: InputPlace, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(error.reason, { ...place, ...error.place })
  }
}

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: InputError }

/** For callers that show bad input rather than stop at it. */
export function attempt<T>(read: () => T): Attempt<T> {
  try {
    return { value: read() }
  } catch (error) {
    if (error instanceof InputError) return { error }
    throw error
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
