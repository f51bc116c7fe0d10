/** What a script's step or procedure goes through before it runs, and what the script is told afterwards. */
import type { ListedHazard } from '@shared/api/procedures'
import { checkProcedure, parseProcedure, type CheckOptions } from '@shared/procedure/procedure'
import type { Procedure, Surroundings } from '@shared/procedure/program'
import { asProcedureLine } from '@shared/procedure/step'
import { attempt } from '@shared/input/errors'
import { stoppingStep } from '../../ground/procedures/reports/summary'
import type { ProcedureRun } from '../../ground/procedures/run'
import { BoresightError, refusedAs } from './errors'

export interface StepAnswer {
  status: 'passed' | 'failed'
  message: string
  /** Only if there are any. */
  warnings?: string[]
}

/** SEND is optional. `around` is given the line as a procedure has it. */
export function checkStep(step: string, around: (text: string) => Surroundings): Procedure {
  const text = refusedAs('input', () => asProcedureLine(step))
  const { value, error } = attempt(() => parseProcedure('the step', text, around(text)))
  if (error) throw new BoresightError('input', error.reason)
  return value
}

/** Every problem goes into the one error, a line to each. */
export function checkRun(name: string, text: string, around: Surroundings, options: CheckOptions): Procedure {
  const { procedure, problems } = checkProcedure(name, text, around, options)
  if (problems.length > 0)
    throw new BoresightError('input', problems.map(({ message }) => message).join('\n'))
  return procedure
}

export function requireConfirmed(listed: ListedHazard[], isConfirmed = false): void {
  if (isConfirmed || listed.length === 0) return
  const hazards = listed.map(({ key, line, text, consequence }) => ({
    line,
    name: key.slice(key.lastIndexOf(' ') + 1),
    text: consequence,
    step: text,
  }))
  const consequences = [...new Set(hazards.map(({ text }) => text))].join(' ')
  throw new BoresightError(
    'conflict',
    `nothing was sent, since hazards must be confirmed: ${consequences}`,
    hazards,
  )
}

/** For a run of one step, once it has ended. `abortedBy` says why, if it was aborted. */
export function answerOf(run: ProcedureRun, abortedBy: string): StepAnswer {
  const { message = '', warnings: all = [] } = stoppingStep(run) ?? run.steps.at(-1) ?? {}
  // That a NOWAIT has no answer yet is no news.
  const isBlind = run.procedure.steps.some(({ step }) => step.kind === 'send' && step.expect === 'nothing')
  const warnings = all.filter((one) => !isBlind || !run.lateWarnings.some(({ warning }) => warning === one))
  return {
    status: run.status === 'passed' ? 'passed' : 'failed',
    message: run.status === 'aborted' ? [abortedBy, message].filter(Boolean).join(': ') : message,
    ...(warnings.length > 0 && { warnings }),
  }
}
