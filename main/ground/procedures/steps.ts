/** What each kind of step does. */
import type { Fault, FaultName } from '@shared/dictionary/faults'
import type { Step, UploadStep } from '@shared/procedure/step'
import type { CommandRecord } from '@shared/records/command'
import { buildTable, tableCrc } from '@shared/tables/phase-table'
import type { TableInFile } from '@shared/tables/table-file'
import { baseName } from '@shared/text/names'
import { formatWord } from '@shared/text/numbers'
import { formatIso, formatUtc } from '@shared/time/utc'
import type { Ground } from '../ground'
import { recalibrateAndAdopt } from '../recalibration/recalibrate'
import { checkUpload } from '../tables/check'
import { uploadTable } from '../tables/upload'
import { wait, type Task } from '../tasks'
import { failed, passed, type StepOutcome } from './outcome'
import { assign, check, decide, record, until, type ReadingContext } from './reading-steps'
import { sendStep, type Sender } from './send-step'

/** All that a procedure can reach beyond the ground. */
export interface RunPorts {
  /** Acts on the simulator, or throws an InputError that says why it is out of reach. */
  instruct(input: { kind: 'fault'; fault: Fault } | { kind: 'clear'; name: FaultName }): void
  /** The clock cannot run past this. */
  endS: number
}

/** What the steps read and act on: no more than the work that they hand on. */
export type StepGround = Sender &
  Pick<Ground, 'tables'> &
  Parameters<typeof uploadTable>[0] &
  Parameters<typeof recalibrateAndAdopt>[0]

export interface StepContext extends ReadingContext {
  ground: StepGround
  ports: RunPorts
  isStrict: boolean
  inFile: Partial<TableInFile>
  /** Told of a SEND's command at once, before its step waits. */
  queued(record: CommandRecord): void
  prompt(text: string): Task<StepOutcome>
}

export function* perform(step: Step, context: StepContext): Task<StepOutcome> {
  const { ground, ports, observer } = context
  switch (step.kind) {
    case 'send':
      return yield* sendStep(ground, observer, step, context.queued)
    case 'wait':
      return yield* waitFor(context, ground.timeS + step.durationS)
    case 'waitForTime':
      return step.timeS < ground.timeS ? passed('that time is past') : yield* waitFor(context, step.timeS)
    case 'check':
      return yield* check(context, step.condition, step.holdS)
    case 'until':
      return yield* until(context, step.condition, step.timeoutS)
    case 'if':
      return yield* decide(context, step.condition)
    case 'let':
      return yield* assign(context, step.name, step.expression)
    case 'record':
      return yield* record(context, step.parameters)
    case 'upload':
      return yield* commanding(context, upload(step, context))
    case 'recalibrate': {
      const outcome = yield* commanding(context, recalibrateAndAdopt(ground))
      return outcome.ok ? passed(outcome.summary) : failed(outcome.reason)
    }
    case 'fault':
    case 'clear':
      ports.instruct(step)
      if (step.kind === 'fault' && step.fault.name === 'RESET') observer.afterReset()
      return passed()
    case 'prompt':
      context.note('waiting for the operator')
      return yield* context.prompt(step.text)
  }
}

function* waitFor({ ground, ports, note }: StepContext, timeS: number): Task<StepOutcome> {
  if (timeS > ports.endS) return failed(`the trajectory ends at ${formatIso(ports.endS)}`)
  note(`until ${formatUtc(Math.ceil(timeS))}`)
  yield* wait(ground, timeS - ground.timeS)
  return passed()
}

/** For work that sends commands of its own: later steps see only what follows the last of them. */
function* commanding<Outcome>({ ground, observer }: StepContext, work: Task<Outcome>): Task<Outcome> {
  const startS = ground.timeS
  const outcome = yield* work
  observer.after(ground.evidence.madeS())
  for (const { origin, queuedS, onBoardS } of ground.commanding.records) {
    const isItsOwn = queuedS >= startS && (origin === 'upload' || origin === 'recalibration')
    if (isItsOwn && onBoardS !== null) observer.after(onBoardS)
  }
  return outcome
}

export const failedCheck = (text: string): string => `The table fails its check. ${text}`

function* upload(step: UploadStep, { ground, inFile, isStrict, warn }: StepContext): Task<StepOutcome> {
  const { file, array, memories, isChecked } = step
  const { table, statedArray } = inFile
  const words = table ?? buildTable(ground.tables.calibration[array])
  const verdict = isChecked ? checkUpload(ground, { array, words, statedArray }) : null
  if (verdict?.passed === false) {
    warn(failedCheck(verdict.text))
    if (isStrict) return failed('the table fails its check, so nothing was sent; UNCHECKED would send it')
  }
  const name = baseName(file ?? 'the calibration')
  const outcome = yield* uploadTable(ground, { array, memories, words, name })
  if (!outcome.verified) return failed(outcome.reason)
  const checked = !verdict ? '. The table was not checked.' : verdict.passed ? `. ${verdict.text}` : ''
  return passed(`verified in ${memories.join(' and ')}, CRC ${formatWord(tableCrc(words))}${checked}`)
}
