import { yesNo } from '@shared/dictionary/fields'
import type { PacketValues } from '@shared/dictionary/telemetry'
import { receivedPowerDbm } from '@shared/physics/link-budget'
import { beamPicture, estimateEirp, pathPicture } from '@shared/physics/link-estimate'
import type { Eirp } from '@shared/physics/rf-chain'
import type { Calibration } from '@shared/tables/calibration'
import type { LatestTelemetry } from './latest'
import { Remembered } from './remembered'

/** The signal that telemetry says the station should have, against the one that it has; and what a dump held. */
export class DerivedValues {
  private readonly beam: Remembered<{ calibration: Calibration; eirp: Eirp | null }>

  constructor(private readonly telemetry: LatestTelemetry) {
    this.beam = new Remembered(telemetry)
  }

  now(calibration: Calibration, dumpCrc: number | null): PacketValues<'DERIVED'> {
    const { read } = this.telemetry
    const eirp = this.eirp(calibration)
    const path = pathPicture(read)
    const predictedDbm = eirp && path && receivedPowerDbm(eirp.totalDbm, path.rangeKm, path.station)
    const receivedDbm = read('DSN_RX_POWER')
    const residualDb = predictedDbm === null || receivedDbm === null ? null : receivedDbm - predictedDbm
    return {
      GND_PREDICTING: yesNo(predictedDbm !== null),
      GND_PREDICTED_POWER: predictedDbm,
      GND_COMPARING: yesNo(residualDb !== null),
      GND_POWER_RESIDUAL: residualDb,
      GND_DUMP_WHOLE: yesNo(dumpCrc !== null),
      GND_DUMP_CRC: dumpCrc,
    }
  }

  private eirp(calibration: Calibration): Eirp | null {
    const kept = this.beam.recall()
    if (kept?.calibration === calibration) return kept.eirp
    const picture = beamPicture(this.beam.read)
    return this.beam.keep({ calibration, eirp: picture && estimateEirp(picture, calibration) }).eirp
  }
}
