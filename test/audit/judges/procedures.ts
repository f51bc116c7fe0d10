/** Each step that passed, and each run that did. */
import type { StepResult } from '@shared/procedure/results'
import type { CommandRecord } from '@shared/records/command'
import type { RunClaim } from '../claims'
import { holdsTable, type Frame } from '../truth/frame'
import type { Sent } from '../truth/truth'
import { deedOf, describeFate, effectS } from './commands'
import { freshForS, isOfStation, isTrue } from './conditions'
import type { Court, Judge } from './judge'
import { knownResetS } from './memory-map'

const isSend = ({ text }: StepResult) => /^(SEND|AT) /.test(text)

/** On board: when the last step that waited for its answer ran, and when the last such dump was made. */
interface Basis {
  causeS: number
  dumpS: number
}

function judgeCondition(court: Court, step: StepResult, condition: string, { causeS, dumpS }: Basis): void {
  const { truth, heard, hold, when } = court
  const says = `"${step.text}" passed at ${when(step.endS)}`
  if (isOfStation(condition))
    return hold('check true', isTrue(condition, truth.at(step.endS)), () => `${says}, and was false`)
  const newest = heard.by(step.endS)
  const isStale = step.endS - newest.receivedS >= freshForS(truth.at(newest.madeS), truth.state.link.kind)
  hold('check fresh', !isStale, () => `${says}, on housekeeping that came at ${when(newest.receivedS)}`)
  const resetS = knownResetS(court, step.endS)
  hold(
    'check after a known reset',
    !resetS,
    () => `${says}, on housekeeping older than the reset at ${when(resetS)}`,
  )
  const dumps = heard.dumps.filter(({ madeS, receivedS }) => madeS >= dumpS && receivedS <= step.endS)
  const holds = (frame: Frame) =>
    condition.includes('GND_DUMP')
      ? dumps.some(({ crc }) => isTrue(condition, { ...frame, GND_DUMP_WHOLE: 'YES', GND_DUMP_CRC: crc }))
      : isTrue(condition, frame)
  const fromS = Math.max(causeS, heard.by(step.endS - 1).madeS)
  hold(
    condition.includes('GND_DUMP') ? 'check of a dump' : 'check true',
    truth.first(fromS, newest.madeS, holds),
    () => {
      return `${says}, but was not true on board from ${when(fromS)} to ${when(newest.madeS)}`
    },
  )
}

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
  const [, check, until] = /^CHECK (.*)|^WAIT UNTIL (.*) TIMEOUT/.exec(step.text) ?? []
  const condition = check ?? until
  if (condition) judgeCondition(court, step, condition, basis)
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

/** Whether the command had come to grief by then. */
function hasGoneWrong(court: Court, sent: Sent | undefined, byS: number): boolean {
  if (!sent) return false
  const deed = deedOf(sent)
  if ((sent.lostS ?? sent.tag?.erasedS ?? Infinity) <= byS) return true
  if (!deed || deed.timeS > byS) return false
  // Its effect may have been hidden at once by the next command, which is no trouble.
  const isLast = court.truth.deeds.findLast(({ timeS }) => timeS === deed.timeS) === deed
  return deed.outcome !== 'ACCEPTED' || (isLast && effectS(court, deed, Infinity) === undefined)
}

function judgeVerdict(court: Court, run: RunClaim): void {
  const endS = run.steps.at(-1)?.endS ?? 0
  run.steps.filter(isSend).forEach((step, at) => {
    const record = court.claims.commands.get(run.commandIds[at] ?? 0)
    if (!record || step.text.endsWith('REJECTED')) return
    const sent = court.sentOf(record)
    const isWrong = hasGoneWrong(court, sent, endS)
    const why = (what: string) => () =>
      `the run passed ${what}, but of "${step.text}", ${describeFate(sent, court)}`
    if (run.isStrict) court.hold('strict run passed', !isWrong && sent?.deed, why('under STRICT'))
    else court.hold('run passed unwarned', !isWrong || step.warnings.length > 0, why('with no warning'))
  })
}

export const procedures: Judge = (court) => {
  const { claims, truth, hold, when } = court
  const progress = new Map<RunClaim, Basis & { steps: number; sends: number; isOver: boolean }>()

  function follow(run: RunClaim): void {
    const at = progress.get(run) ?? { causeS: 0, dumpS: 0, steps: 0, sends: 0, isOver: false }
    progress.set(run, at)
    if (at.isOver) return
    const { steps, status } = run
    for (let step = steps[at.steps]; step?.status === 'passed'; step = steps[++at.steps]) {
      const record = isSend(step) ? claims.commands.get(run.commandIds[at.sends++] ?? 0) : undefined
      const { text, endS } = step
      hold(
        'result of this attempt',
        endS <= truth.now.timeS,
        () => `"${text}" passed at ${when(endS)}, which is yet to come`,
      )
      if (endS > truth.now.timeS) continue
      if (record) judgeSend(court, step, record, at)
      else judgeOther(court, step, at)
    }
    at.isOver = !['running', 'paused', 'aborting'].includes(status)
  }

  return {
    everySecond: () => claims.runs.forEach(follow),
    // By now any late warning has come.
    atEnd() {
      for (const run of claims.runs) if (run.status === 'passed') judgeVerdict(court, run)
    },
  }
}
