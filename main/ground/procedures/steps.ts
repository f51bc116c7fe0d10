/** What each kind of step does. */
import type { Fault, FaultName } from '@shared/dictionary/faults'
import { baseName } from '@shared/text/names'
import { formatWord } from '@shared/text/numbers'
import { holds, parametersOf, type Condition } from '@shared/procedure/condition'
import type { RecordedRow } from '@shared/procedure/results'
import type { Step, UploadStep } from '@shared/procedure/step'
import { buildTable, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { formatDuration, formatIso, formatUtc } from '@shared/time/utc'
import type { Ground } from '../ground'
import { recalibrateAndAdopt } from '../recalibration/recalibrate'
import { uploadTable } from '../tables/upload'
import { wait, waitUntil, type Task } from '../tasks'
import { failed, passed, type StepOutcome } from './outcome'
import { describeReading, describeReadings } from './readings'
import { sendStep } from './send-step'

/** All that a procedure can reach beyond the ground. */
export interface RunPorts {
  /** Acts on the simulator, or throws an InputError that says why it is out of reach. */
  instruct(input: { kind: 'fault'; fault: Fault } | { kind: 'clear'; name: FaultName }): void
  /** The clock cannot run past this. */
  endS: number
}

export interface StepContext {
  ground: Ground
  ports: RunPorts
  tables: ReadonlyMap<string, PhaseTable>
  /** Says what the step is waiting for, until it has a result. */
  note(text: string): void
  record(values: RecordedRow['values']): void
  prompt(text: string): Task<StepOutcome>
}

export function* perform(step: Step, context: StepContext): Task<StepOutcome> {
  const { ground, ports } = context
  switch (step.kind) {
    case 'send':
      return yield* sendStep(ground, step)
    case 'wait':
      if (ground.timeS + step.durationS > ports.endS)
        return failed(`the trajectory ends at ${formatIso(ports.endS)}`)
      context.note(`until ${formatUtc(Math.ceil(ground.timeS + step.durationS))}`)
      yield* wait(ground, step.durationS)
      return passed()
    case 'check': {
      const seen = describeReadings(ground, parametersOf(step.condition))
      return holds(step.condition, ground.telemetry.readFresh) ? passed(seen) : failed(seen)
    }
    case 'until':
      context.note(`times out at ${formatUtc(Math.ceil(ground.timeS + step.timeoutS))}`)
      return yield* until(ground, step.condition, step.timeoutS)
    case 'record':
      context.record(
        Object.fromEntries(step.parameters.map((name) => [name, ground.telemetry.readFresh(name)])),
      )
      return passed(step.parameters.map((name) => describeReading(ground, name)).join(', '))
    case 'upload':
      return yield* upload(step, context)
    case 'recalibrate': {
      const outcome = yield* recalibrateAndAdopt(ground)
      return outcome.ok ? passed(outcome.summary) : failed(outcome.reason)
    }
    case 'fault':
    case 'clear':
      ports.instruct(step)
      return passed()
    case 'prompt':
      context.note('waiting for the operator')
      return yield* context.prompt(step.text)
  }
}

function* until(ground: Ground, condition: Condition, timeoutS: number): Task<StepOutcome> {
  const startS = ground.timeS
  const cameTrue = yield* waitUntil(ground, () => holds(condition, ground.telemetry.readFresh), timeoutS)
  const seen = describeReadings(ground, parametersOf(condition))
  const waited = formatDuration(ground.timeS - startS)
  return cameTrue ? passed(`after ${waited}, ${seen}`) : failed(`timed out after ${waited}; ${seen}`)
}

function* upload({ file, array, memories }: UploadStep, { ground, tables }: StepContext): Task<StepOutcome> {
  const words = file === null ? buildTable(ground.tables.calibration[array]) : tables.get(file)
  if (!words) throw new Error(`${file} was not read before the run`)
  const outcome = yield* uploadTable(ground, {
    array,
    memories,
    words,
    name: baseName(file ?? 'the calibration'),
  })
  if (!outcome.verified) return failed(outcome.reason)
  return passed(`verified in ${memories.join(' and ')}, CRC ${formatWord(tableCrc(words))}`)
}
