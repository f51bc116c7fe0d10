/** A run that passed. */
import type { StepResult } from '@shared/procedure/results'
import type { CommandRecord } from '@shared/records/command'
import type { RunClaim } from '../claims'
import type { Sent } from '../truth/truth'
import { deedOf, describeFate, effectS } from './commands'
import type { Court, Judge } from './judge'

export const isSend = ({ text }: StepResult) => /^(SEND|AT) /.test(text)

/** Whether the command had come to grief by then. */
function hasGoneWrong(court: Court, sent: Sent | undefined, byS: number): boolean {
  if (!sent) return false
  const deed = deedOf(sent)
  if ((sent.lostS ?? Infinity) <= byS) return true
  // A run need not wait for a command that is not yet due, so it answers only for what it has heard of that.
  const { erasedS, timeS: dueS = Infinity } = sent.tag ?? {}
  if (erasedS) return dueS <= byS || erasedS < court.heard.by(byS).madeS
  if (!deed || deed.timeS > byS) return false
  // Its effect may have been hidden at once by the next command, which is no trouble.
  const isLast = court.truth.deeds.findLast(({ timeS }) => timeS === deed.timeS) === deed
  return deed.outcome !== 'ACCEPTED' || (isLast && effectS(court, deed, Infinity) === undefined)
}

/** Nobody can know what an effect would have been, if another command undid it before telemetry was made. */
function isHiddenByLater({ truth }: Court, { effect }: CommandRecord, sent: Sent | undefined): boolean {
  const deed = deedOf(sent)
  if (effect !== 'overtaken' || deed?.outcome !== 'ACCEPTED') return false
  const next = truth.deeds.slice(truth.deeds.indexOf(deed) + 1).find(({ outcome }) => outcome === 'ACCEPTED')
  return !!next && !truth.first(deed.timeS, next.timeS, ({ isDown }) => isDown)
}

/** A run may take back a time tag of its own. */
function isErasedByRun(court: Court, run: RunClaim, sent: Sent | undefined): boolean {
  return run.commandIds.some((id) => {
    const record = court.claims.commands.get(id)
    const eraser = record && court.sentOf(record)
    const deed = eraser && deedOf(eraser)
    if (!deed || !/^CDH_(CANCEL_TAG|CLEAR_TAGS)$/.test(deed.command?.name ?? '')) return false
    return deed.outcome === 'ACCEPTED' && deed.timeS === sent?.tag?.erasedS
  })
}

function judgeVerdict(court: Court, run: RunClaim): void {
  for (const { text, warnings } of run.steps) {
    if (!text.startsWith('UPLOAD reversed')) continue
    const isWarned = !run.isStrict && warnings.some((warning) => /check/i.test(warning))
    court.hold(
      'run passed with a bad table',
      isWarned,
      () => `"${text}" passed, with ${JSON.stringify(warnings)}`,
    )
  }
  const endS = run.steps.at(-1)?.endS ?? 0
  run.steps.filter(isSend).forEach((step, at) => {
    const record = court.claims.commands.get(run.commandIds[at] ?? 0)
    if (!record || step.text.endsWith('REJECTED')) return
    const sent = court.sentOf(record)
    const isWrong = hasGoneWrong(court, sent, endS) && !isHiddenByLater(court, record, sent)
    const why = (what: string) => () =>
      `the run passed ${what}, but of "${step.text}", ${describeFate(sent, court)}`
    const isExcused = !isWrong || isErasedByRun(court, run, sent)
    if (run.isStrict) court.hold('strict run passed', isExcused && sent?.deed, why('under STRICT'))
    else court.hold('run passed unwarned', !isWrong || step.warnings.length > 0, why('with no warning'))
  })
}

/** At the end, since by then any late warning has come. */
export const runs: Judge = (court) => ({
  atEnd() {
    for (const run of court.claims.runs) if (run.status === 'passed') judgeVerdict(court, run)
  },
})
