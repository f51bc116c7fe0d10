/** A run's view of telemetry: only what was made after the last step that waited for its answer counts. */
import type { Field, Value } from '@shared/dictionary/fields'
import { RESET_DURATION_S } from '@shared/dictionary/hardware'
import { PACKET_OF, PARAMETERS, type ParameterName, type ParameterReader } from '@shared/dictionary/telemetry'
import { formatValue, withUnit } from '@shared/dictionary/values'
import type { GroundClock } from '../clock'
import type { Coverage } from '../coverage'
import type { Evidence } from '../evidence/evidence'
import { waitUntil, type Task } from '../tasks'
import type { LatestTelemetry } from '../telemetry/latest'

export interface Observed extends Pick<GroundClock, 'timeS'> {
  readonly coverage: Pick<Coverage, 'deadlineS'>
  readonly evidence: Pick<Evidence, 'doubt' | 'readSince' | 'follows'>
  readonly telemetry: Pick<LatestTelemetry, 'delayS' | 'isStale'>
  readonly commanding: { readonly answerWaitS: number }
}

/** The longest that news can take which is already on its way: there and back, a boot, and its housekeeping. */
export const patienceS = ({ telemetry, commanding }: Observed): number =>
  Math.ceil(2 * telemetry.delayS) + RESET_DURATION_S + commanding.answerWaitS

/** With every digit that the packet carries, since a check can fail on the last. */
export function describeReading(name: ParameterName, value: Value): string {
  const field: Field = PARAMETERS[name]
  return withUnit(formatValue(field, value), field.kind === 'number' ? field.unit : undefined)
}

export class Observer {
  /** Gives null for a value that is in doubt, or invalid. */
  read: ParameterReader
  private causeS = -Infinity
  private bootDueS = -Infinity

  constructor(private readonly ground: Observed) {
    this.read = ground.evidence.readSince()
  }

  /** From now on, only what was made on board in that cycle or later. */
  after(onBoardS: number): void {
    this.causeS = Math.max(this.causeS, onBoardS)
    this.read = this.ground.evidence.readSince(this.causeS)
  }

  /** For the run's own FAULT RESET, which the ground will learn of only from the boot. */
  afterReset(): void {
    this.after(this.ground.timeS + 1)
    this.bootDueS = this.ground.timeS + patienceS(this.ground)
  }

  /** Waits, for a bounded time, until no doubt about these is one that will pass. */
  *settle(names: readonly ParameterName[]): Task {
    const isSettled = (): boolean => !names.some((name) => this.isComing(name))
    yield* waitUntil(this.ground, isSettled, patienceS(this.ground))
  }

  describe(name: ParameterName): string {
    const value = this.read(name)
    if (value === null) return this.ground.evidence.doubt(name, this.causeS)?.text ?? 'invalid'
    return describeReading(name, value)
  }

  private isComing(name: ParameterName): boolean {
    const { evidence, timeS } = this.ground
    const doubt = evidence.doubt(name, this.causeS)
    if (!doubt || doubt.isPassing) return doubt !== null
    // To the ground, the silence of that reset looks like any other.
    return timeS < this.bootDueS && !evidence.follows(this.causeS, PACKET_OF[name])
  }
}
