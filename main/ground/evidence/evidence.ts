/**
 * The one rule behind every claim: it rests on telemetry that was made on board after its cause, and after every
 * reset that the ground knows of. Without that the answer is unknown. All times here are on board.
 */
import { RESET_DURATION_S } from '@shared/dictionary/hardware'
import { PACKET_OF } from '@shared/dictionary/telemetry'
import type { ParameterName, ParameterReader, PeriodicPacket } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import { formatClock, formatDuration } from '@shared/time/utc'
import type { GroundClock } from '../clock'
import type { LatestTelemetry } from '../telemetry/latest'

export type Verdict = 'yes' | 'no' | 'unknown'

/** Why a value proves nothing. */
export interface Doubt {
  /** To follow "NAME is". It says what would settle the matter. */
  text: string
  /** True if telemetry still comes, so that a wait will end it. */
  isPassing: boolean
}

export interface EvidenceState {
  /** The last boot came after `afterS`, and no later than `byS`. */
  boot: { afterS: number; byS: number } | null
  /** When the last reset that the ground knows of began, until housekeeping from its boot has come. */
  resetS: number | null
  /** The last dump asked for, until it has come whole. */
  awaitedDumpId: number | null
}

export const noEvidence = (): EvidenceState => ({ boot: null, resetS: null, awaitedDumpId: null })

/** Housekeeping from this long after a reset was due follows it, even if another system's clock misplaced it. */
const LONGEST_RESET_S = 60

/** These are measured on the ground, from the signal as it arrives. */
export const isMeasured = (packet: PeriodicPacket): boolean =>
  packet === 'STATION' || packet === 'TRACKING' || packet === 'TEST_EQUIPMENT'
const isOfDump = (name: ParameterName): boolean => name === 'GND_DUMP_WHOLE' || name === 'GND_DUMP_CRC'

const NEVER_COME: Partial<Record<PeriodicPacket, string>> = {
  TEST_EQUIPMENT: 'not measured without a hardline',
  TRACKING: 'not measured without tracks',
}

export class Evidence {
  constructor(
    private readonly state: EvidenceState,
    private readonly clock: GroundClock,
    private readonly telemetry: LatestTelemetry,
  ) {}

  /** The moment that the newest packet of this kind tells of; −∞ if none has come. */
  madeS(packet: PeriodicPacket = 'HOUSEKEEPING'): number {
    const { telemetry } = this
    if (!isMeasured(packet)) return telemetry.packetTimeS(packet === 'DERIVED' ? 'HOUSEKEEPING' : packet)
    return telemetry.packetTimeS(packet) - Math.round(telemetry.delayS)
  }

  /** Whether the newest packet can show what happened in that cycle. Commands run before telemetry is made. */
  follows(causeS: number, packet: PeriodicPacket = 'HOUSEKEEPING'): boolean {
    return this.madeS(packet) >= causeS
  }

  /** Whether the processor booted after that cycle's commands, as far as the newest housekeeping reaches. */
  resetAfter(causeS: number): Verdict {
    const { boot } = this.state
    if (!boot || boot.byS <= causeS) return 'no'
    return boot.afterS >= causeS ? 'yes' : 'unknown'
  }

  /** The same for a command that ran at some time between two cycles. */
  resetWithin(earliestS: number, latestS: number): Verdict {
    const verdict = this.resetAfter(earliestS)
    return verdict === this.resetAfter(latestS) ? verdict : 'unknown'
  }

  /** True from the news of a reset until the housekeeping of its boot. What is in hand then no longer holds. */
  get awaitsBoot(): boolean {
    return this.state.resetS !== null
  }

  /** The time of the first housekeeping since the last boot; null if there has been no reset. */
  get bootedByS(): number | null {
    return this.state.boot?.byS ?? null
  }

  get awaitedDumpId(): number | null {
    return this.state.awaitedDumpId
  }

  /** Null if the parameter's value is evidence of the state after `causeS`. That value may still be invalid. */
  doubt(name: ParameterName, causeS = -Infinity): Doubt | null {
    const { telemetry, clock } = this
    const packet = PACKET_OF[name]
    const reception = telemetry.reception(packet)
    if (!reception) {
      return { text: NEVER_COME[packet] ?? 'not yet received', isPassing: false }
    }
    if (this.awaitsBoot && !isMeasured(packet))
      return { text: "from before the reset; the boot's housekeeping will settle it", isPassing: true }
    if (telemetry.isStale(packet)) {
      const text = `stale (last received ${formatDuration(clock.timeS - reception.receivedS)} ago)`
      return { text, isPassing: false }
    }
    if (!this.follows(causeS, packet))
      return {
        text: `too old; telemetry made from ${formatClock(causeS)} on will settle it`,
        isPassing: true,
      }
    // The packet in hand may have been made before the request.
    if (isOfDump(name) && this.state.awaitedDumpId !== null && telemetry.read('GND_DUMP_WHOLE') === 'YES')
      return { text: 'of an earlier dump; the one just asked for will settle it', isPassing: true }
    return null
  }

  /** Gives null for a value that is in doubt, as for one that is invalid. */
  readSince(causeS = -Infinity): ParameterReader {
    return ((name: ParameterName) =>
      this.doubt(name, causeS) ? null : this.telemetry.read(name)) as ParameterReader
  }

  /** The processor went down after that cycle, or will once its answer has left. */
  noteReset(resetS: number): void {
    this.state.resetS = Math.max(resetS, this.state.resetS ?? resetS)
    this.watchForBoot()
  }

  /** The spacecraft's own event, which comes ahead of the boot's housekeeping. */
  noteBoot(bootS: number): void {
    this.noteReset(bootS - RESET_DURATION_S - 1)
  }

  noteDumpRequest(id: number): void {
    this.state.awaitedDumpId = id
  }

  noteDumpCome(id: number): void {
    if (this.state.awaitedDumpId === id) this.state.awaitedDumpId = null
  }

  /** For each housekeeping packet, before anything is judged by it. Gives whether it is the first since a boot. */
  receiveHousekeeping(): boolean {
    const { telemetry, state } = this
    const previous = telemetry.reception('HOUSEKEEPING')?.previous
    const resets = telemetry.read('CDH_RESETS')
    const hasBooted = resets !== (previous ? telemetry.readPrevious('CDH_RESETS') : 0)
    if (hasBooted) state.boot = { afterS: previous ? timeOf(previous) : 0, byS: this.madeS() }
    this.watchForBoot()
    return hasBooted
  }

  private watchForBoot(): void {
    const { resetS } = this.state
    if (resetS === null) return
    const hasBooted = this.resetAfter(resetS + RESET_DURATION_S) !== 'no'
    if (hasBooted || this.follows(resetS + LONGEST_RESET_S)) this.state.resetS = null
  }
}
