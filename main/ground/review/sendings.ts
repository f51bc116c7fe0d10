/** The steps that command, put to the forecast. Their hazards are read off it once the whole way is known. */
import type { Sliced } from '@shared/input/sliced'
import type { SendStep, UploadStep } from '@shared/procedure/step'
import type { ForecastCommand } from '@shared/records/forecast'
import type { Finding } from '@shared/records/review'
import { describeTarget } from '@shared/records/upload'
import { formatUtc } from '@shared/time/utc'
import { buildTable } from '@shared/tables/phase-table'
import { answerWaitOf } from '../commanding/answer-wait'
import type { Basis } from '../forecast/basis'
import { uplinkedCommand } from '../procedures/send-step'
import { failedCheck } from '../procedures/steps'
import { checkUpload } from '../tables/check'
import { uploadUnderWay } from '../tables/ownership'
import { findingAt, type Trail, type Visit } from './trail'

const FATES = {
  refused: 'The ground will refuse it',
  lost: 'It will not get through',
  rejected: 'The spacecraft will reject it',
  erased: 'It will be erased before its time',
}

/** Moves the clock to the housekeeping that follows that second on board. Gives false if none would come in time. */
function* awaitAnswer(trail: Trail, onBoardS: number): Sliced<boolean> {
  const { prospect } = trail
  const heardS = Math.max(trail.nowS, Math.ceil(onBoardS + prospect.lightTimeS(onBoardS)))
  const periodS = prospect.housekeepingPeriodS(heardS)
  const waitS = answerWaitOf(periodS)
  yield* prospect.looking(heardS + waitS)
  const outage = prospect.outageAt(heardS, waitS)
  const backS = outage ? Math.ceil(outage.back?.receivedS ?? Infinity) : heardS
  trail.nowS = Math.min(backS + periodS - 1, heardS + waitS)
  return backS <= heardS + waitS
}

export function* send(trail: Trail, visit: Visit, step: SendStep): Sliced<void> {
  const { prospect, nowS } = trail
  visit.row = prospect.add({ sendS: nowS, command: uplinkedCommand(step, nowS) })
  if (step.expect === 'nothing') return
  const [sent] = yield* prospect.commandsOf(visit.row)
  if (!sent || sent.fate === 'refused') return
  const isAnswered = yield* awaitAnswer(trail, sent.arrivalS ?? sent.runS)
  // The answer to a reset leaves before the silence begins.
  if (isAnswered || sent.command.name === 'CDH_RESET' || sent.fate === 'lost' || trail.blindness !== null)
    return
  trail.fail('There will be no telemetry lock to bring its answer. NOWAIT sends it without waiting for one.')
}

export function* upload(trail: Trail, visit: Visit, step: UploadStep, ground: Basis): Sliced<void> {
  const { array, memories, isChecked } = step
  const { table, statedArray, frame } = visit.placed
  const words = table ?? buildTable(ground.tables.calibration[array])
  const other = uploadUnderWay(ground.tables.uploads)
  if (other && trail.nowS <= Math.max(other.dueS, ground.timeS)) {
    const until = other.dueS > ground.timeS ? `, until about ${formatUtc(other.dueS)}` : ''
    return trail.fail(
      `The upload to ${describeTarget(other)} is under way${until}, and only one can run at a time.`,
    )
  }
  const verdict = isChecked ? checkUpload(ground, { array, words, statedArray }) : null
  if (verdict?.passed === false) {
    if (frame.isStrict) return trail.fail(`${failedCheck(verdict.text)} Nothing of it will be sent.`)
    trail.note('hazard', 'TABLE_CHECK', failedCheck(verdict.text))
  }
  const { prospect } = trail
  visit.row = prospect.add({ sendS: trail.nowS, upload: { array, words, memories } })
  const commands = yield* prospect.commandsOf(visit.row)
  trail.nowS = Math.ceil(Math.max(trail.nowS, ...commands.map(({ heardS }) => heardS)))
  yield* prospect.looking(trail.nowS)
  if (prospect.outageAt(trail.nowS) && trail.blindness === null)
    trail.fail('There will be no telemetry lock to verify it by.')
}

/** What the forecast says against one step's commands. */
export function objectionsTo(visit: Visit, commands: readonly ForecastCommand[]): Finding[] {
  const { step, frame } = visit.placed
  const at = (timeS: number, kind: Finding['kind'], name: string, text: string): Finding =>
    findingAt(visit, { kind, name, text, timeS, timeBase: 'spacecraft' })
  const found = commands.flatMap(({ runS, hazards }) =>
    hazards.map(({ name, consequence }) => at(runS, 'hazard', name, consequence)),
  )
  const expect = step.kind === 'send' ? step.expect : 'accepted'
  const spoilt = commands.find(({ fate }) => fate !== 'runs')
  const [first] = commands
  if (expect === 'rejected' && first) {
    if (first.fate === 'rejected' || first.fate === 'refused') return found
    return [...found, at(first.runS, 'failure', 'STEP_FAILS', 'No rejection is foreseen.')]
  }
  if (!spoilt || spoilt.fate === 'runs') return found
  const { fate, reason, runS, isTimeTagged } = spoilt
  // Without STRICT, a step has passed by the time that a blind or a stored command goes wrong.
  const fails = frame.isStrict || fate === 'refused' || (expect === 'accepted' && !isTimeTagged)
  const text = `${FATES[fate]}${reason === null ? '' : `: ${reason.replace(/\.$/, '')}`}.`
  return [...found, at(runS, fails ? 'failure' : 'hazard', fate.toUpperCase(), text)]
}
