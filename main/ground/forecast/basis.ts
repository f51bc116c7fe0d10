/** All that a forecast may read. The ground is one of these. */
import type { Command } from '@shared/dictionary/commands'
import type { TimedCommand } from '@shared/records/command'
import type { Calibration } from '@shared/tables/calibration'
import type { PhaseTable } from '@shared/tables/phase-table'
import type { GroundClock } from '../clock'
import type { LatestTelemetry } from '../telemetry/latest'
import type { AttitudeCommand } from './attitude'
import type { SpeTrend } from './trend'

export interface ExpectedTag extends TimedCommand {
  /** Null until the spacecraft has given it. */
  tag: number | null
}

export interface Basis extends GroundClock {
  readonly telemetry: LatestTelemetry
  readonly trend: SpeTrend
  readonly tables: { readonly calibration: Calibration; withCrc(crc: number | null): PhaseTable | null }
  readonly commanding: {
    readonly lastAttitude: AttitudeCommand | null
    arrivalS(...commands: Command[]): number
    runningAfter(timeS: number): { command: Command; runS: number }[]
    storedAt(timeS: number): ExpectedTag[]
  }
}
