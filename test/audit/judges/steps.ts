/** Each step that passed. */
import type { StepResult } from '@shared/procedure/results'
import type { CommandRecord } from '@shared/records/command'
import type { RunClaim } from '../claims'
import { holdsTable } from '../truth/frame'
import { judgeCheck, type Basis } from './checks'
import { describeFate } from './commands'
import type { Court, Judge } from './judge'
import { isSend } from './runs'

function judgeSend(court: Court, step: StepResult, record: CommandRecord, basis: Basis): void {
  if (step.text.endsWith('NOWAIT')) return
  const sent = court.sentOf(record)
  const wasAccepted = sent?.deed?.outcome === 'ACCEPTED'
  const isRight = step.text.endsWith('REJECTED') ? !sent || (sent.deed && !wasAccepted) : wasAccepted
  court.hold('send passed', isRight, () => `"${step.text}" passed, but ${describeFate(sent, court)}`)
  if (!sent?.deed) return
  basis.causeS = Math.max(basis.causeS, sent.deed.timeS)
  if (wasAccepted && record.command.name === 'TBL_DUMP') basis.dumpS = sent.deed.timeS
}

function judgeOther(court: Court, step: StepResult, basis: Basis): void {
  const { truth, heard, claims, hold, when } = court
  const frame = truth.at(heard.by(step.endS).madeS)
  judgeCheck(court, step, basis)
  if (step.text.startsWith('UPLOAD')) {
    const upload = claims.uploads.findLast(({ startedS }) => startedS >= step.startS && startedS < step.endS)
    const isSo = upload?.loads.every(({ memory }) => holdsTable(frame, upload.array, memory, upload.crc))
    hold('upload step passed', isSo, () => `"${step.text}" passed, but was not so at ${when(frame.timeS)}`)
    const commit = truth.deeds.findLast(
      ({ wrote, timeS }) => wrote?.crc === upload?.crc && timeS <= frame.timeS,
    )
    basis.causeS = Math.max(basis.causeS, commit?.timeS ?? 0)
  }
  if (step.text === 'RECALIBRATE') {
    const word = truth.deeds.findLast(({ command }) => command?.name === 'PAC_BYPASS_WORD')
    const isBack = truth.first(
      Math.min(word?.timeS ?? Infinity, frame.timeS),
      Infinity,
      (one) => one.PAC_MODE === 'GNC',
    )
    hold('recalibration passed', isBack, () => 'RECALIBRATE passed, but steering never went back to G&C')
  }
}

export const steps: Judge = (court) => {
  const { claims, truth, hold, when } = court
  const progress = new Map<RunClaim, Basis & { steps: number; sends: number; isOver: boolean }>()

  function follow(run: RunClaim): void {
    const at = progress.get(run) ?? { causeS: 0, dumpS: 0, steps: 0, sends: 0, isOver: false }
    progress.set(run, at)
    if (at.isOver) return
    const { steps: results, status } = run
    for (let step = results[at.steps]; step?.status === 'passed'; step = results[++at.steps]) {
      const record = isSend(step) ? claims.commands.get(run.commandIds[at.sends++] ?? 0) : undefined
      const { text, endS } = step
      hold(
        'result of this attempt',
        endS <= truth.now.timeS || status === 'stopped',
        () => `"${text}" passed at ${when(endS)}, which is yet to come`,
      )
      if (endS > truth.now.timeS) continue
      if (record) judgeSend(court, step, record, at)
      else judgeOther(court, step, at)
    }
    at.isOver = !['running', 'paused', 'aborting'].includes(status)
  }

  return { everySecond: () => claims.runs.forEach(follow) }
}
