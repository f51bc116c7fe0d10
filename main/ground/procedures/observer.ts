/** A run's view of telemetry: only what was made after the last step that waited for its answer counts. */
import type { Field, Value } from '@shared/dictionary/fields'
import { RESET_DURATION_S } from '@shared/dictionary/hardware'
import { PACKET_OF, PARAMETERS, type ParameterName, type ParameterReader } from '@shared/dictionary/telemetry'
import { formatValue, withUnit } from '@shared/dictionary/values'
import { readSlot } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import { formatUtc } from '@shared/time/utc'
import type { GroundClock } from '../clock'
import { waitForNews, type Coverage } from '../coverage'
import { isMeasured, type Evidence } from '../evidence/evidence'
import type { Task } from '../tasks'
import type { LatestTelemetry } from '../telemetry/latest'

export interface Observed extends Pick<GroundClock, 'timeS'> {
  readonly coverage: Pick<Coverage, 'deadlineS' | 'isAcquiring' | 'isSilenceExpected' | 'schedule'>
  readonly evidence: Pick<Evidence, 'doubt' | 'readSince' | 'follows'>
  readonly telemetry: Pick<LatestTelemetry, 'delayS' | 'isStale' | 'passedOver' | 'reception'>
  readonly commanding: { readonly answerWaitS: number }
}

/** The longest that news can take which is already on its way: there and back, a boot, and its housekeeping. */
export const patienceS = ({ telemetry, commanding }: Observed): number =>
  Math.ceil(2 * telemetry.delayS) + RESET_DURATION_S + commanding.answerWaitS

/** When a wait for these times out. The spacecraft cannot answer in expected silence, so that does not count for its values. */
export function waitEndS(
  coverage: Pick<Coverage, 'deadlineS'>,
  names: readonly ParameterName[],
  fromS: number,
  timeoutS: number,
): number {
  return names.every((name) => isMeasured(PACKET_OF[name]))
    ? fromS + timeoutS
    : coverage.deadlineS(fromS, timeoutS)
}

/** With every digit that the packet carries, since a check can fail on the last. */
export function describeReading(name: ParameterName, value: Value): string {
  const field: Field = PARAMETERS[name]
  return withUnit(formatValue(field, value), field.kind === 'number' ? field.unit : undefined)
}

export type View = Pick<Observer, 'read' | 'describe'>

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
    yield* waitForNews(this.ground, isSettled, patienceS(this.ground))
  }

  /** What each earlier sample of this cycle showed. Two come in one as the light time shrinks, or in a burst. */
  get passedOver(): View[] {
    return this.ground.telemetry.passedOver.map(({ name: kind, reception }) => {
      const read = ((name: ParameterName) =>
        PACKET_OF[name] === kind
          ? readSlot(reception.packet, PARAMETER_SLOTS[name])
          : this.read(name)) as ParameterReader
      const describe = (name: ParameterName): string => {
        const value = read(name)
        if (value !== null) return describeReading(name, value)
        return PACKET_OF[name] === kind ? 'invalid' : this.describe(name)
      }
      return { read, describe }
    })
  }

  hasComeAfter(name: ParameterName, timeS: number): boolean {
    return (this.ground.telemetry.reception(PACKET_OF[name])?.receivedS ?? -Infinity) > timeS
  }

  describe(name: ParameterName): string {
    const value = this.read(name)
    if (value !== null) return describeReading(name, value)
    const { evidence, coverage, timeS } = this.ground
    const doubt = evidence.doubt(name, this.causeS)
    const contact = doubt && coverage.isSilenceExpected && coverage.schedule?.contactFrom(timeS)
    return (
      (doubt?.text ?? 'invalid') + (contact ? `; no contact is due until ${formatUtc(contact.fromS)}` : '')
    )
  }

  private isComing(name: ParameterName): boolean {
    const { evidence, coverage, commanding, timeS } = this.ground
    const doubt = evidence.doubt(name, this.causeS)
    if (!doubt || doubt.isPassing) return doubt !== null
    if (coverage.isAcquiring(commanding.answerWaitS)) return true
    // To the ground, the silence of that reset looks like any other.
    return timeS < this.bootDueS && !evidence.follows(this.causeS, PACKET_OF[name])
  }
}
