/** The one way in which a call ends: its work is finished, and its exit status is true. */
import { constants } from 'node:os'
import { CommanderError } from 'commander'
import { InputError } from '@shared/input/errors'
import { causeOf, filesRead } from './files'

export const FAILED = 1
export const BAD_INPUT = 2
/** As a shell reports it: this plus the signal's number. */
const SIGNALLED = 128

/** Windows sends SIGHUP when the terminal is closed, and SIGBREAK for Ctrl+Break. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const

export const statusAfter = (signal: NodeJS.Signals): number => SIGNALLED + constants.signals[signal]

/** The first failure to write to standard output. */
let outputError: NodeJS.ErrnoException | null = null

const noteOutputError = (error: Error): void => void (outputError ??= error)
const ignore = (): void => undefined

/** A write's error comes some ticks later. No timer will do: with no display, Electron dies before it runs one. */
const errorsAnnounced = (): Promise<void> => new Promise((resolve) => process.nextTick(resolve))

/** Waits until the reader has taken the text, so that a slow one cannot make memory grow. False once none can. */
export async function print(text: string): Promise<boolean> {
  await new Promise((resolve) => process.stdout.write(text, resolve))
  await errorsAnnounced()
  return outputError === null
}

/** Why what was printed is lost. A reader that leaves early, as `head` does, is no fault. */
export async function printingFailure(): Promise<InputError | null> {
  if (process.stdout.writableLength > 0) await print('')
  else await errorsAnnounced()
  if (outputError === null || outputError.code === 'EPIPE' || process.stdout.isTTY) return null
  return new InputError(causeOf(outputError), { file: 'standard output' })
}

/**
 * `stop` is aborted when the call is told to end, with the signal as its reason. A signal often comes twice, from the
 * terminal and from a parent, so they are heard until the work has ended.
 */
export async function hearingStop<T>(work: (stop: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  const stop = (signal: NodeJS.Signals): void => controller.abort(signal)
  for (const signal of STOP_SIGNALS) process.on(signal, stop)
  try {
    return await work(controller.signal)
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop)
  }
}

/** A call that fails a check sets `process.exitCode` to `FAILED`. One that cannot do its work throws an InputError. */
export async function runToEnd(call: () => Promise<unknown>): Promise<void> {
  outputError = null
  filesRead.clear()
  process.stdout.off('error', noteOutputError).on('error', noteOutputError)
  process.stderr.off('error', ignore).on('error', ignore)
  const problems: InputError[] = []
  try {
    await call()
  } catch (error) {
    if (error instanceof InputError) problems.push(error)
    else if (!(error instanceof CommanderError)) throw error
    else if (error.exitCode !== 0) process.exitCode = BAD_INPUT
  }
  const unprinted = await printingFailure()
  if (unprinted) problems.push(unprinted)
  for (const { message } of problems) console.error(message)
  if (problems.length > 0) process.exitCode = BAD_INPUT
}
