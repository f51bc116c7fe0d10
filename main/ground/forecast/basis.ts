/** All that a forecast may read. The ground is one of these. */
import type { Command } from '@shared/dictionary/commands'
import type { CommandRecord, TimedCommand } from '@shared/records/command'
import type { UploadRecord } from '@shared/records/upload'
import type { Calibration } from '@shared/tables/calibration'
import type { PhaseTable } from '@shared/tables/phase-table'
import type { Ephemeris } from '../../navigation/ephemeris'
import type { GroundClock } from '../clock'
import type { UplinkState } from '../commanding/uplink'
import type { Coverage } from '../coverage'
import type { LatestTelemetry } from '../telemetry/latest'

/** Those whose arguments telemetry does not repeat. */
export type AttitudeCommand = Command<'GNC_DOWNLINK' | 'GNC_MOMENTUM' | 'GNC_ROTATE_Z'>

export const isAttitudeCommand = (command: Command): command is AttitudeCommand =>
  command.name === 'GNC_DOWNLINK' || command.name === 'GNC_MOMENTUM' || command.name === 'GNC_ROTATE_Z'

export interface ExpectedTag extends TimedCommand {
  /** Null until the spacecraft has given it. */
  tag: number | null
  /** Its record, if this ground sent it. */
  id: number | null
  /** Its place among the commands of a plan, if it has not been sent. */
  planned?: number
}

export interface Basis extends GroundClock {
  readonly telemetry: LatestTelemetry
  readonly ephemeris: Ephemeris
  readonly coverage: Coverage
  readonly tables: {
    readonly calibration: Calibration
    readonly uploads: readonly UploadRecord[]
    withCrc(crc: number | null): PhaseTable | null
  }
  readonly commanding: {
    readonly records: readonly CommandRecord[]
    readonly transmitter: Readonly<UplinkState>
    find(id: number): CommandRecord | undefined
    arrivalS(...commands: Command[]): number
    attitudeCommandAt(timeS: number): AttitudeCommand | null
    storedAt(timeS: number): ExpectedTag[]
  }
}
