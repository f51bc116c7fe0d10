import { yesNo } from '@shared/dictionary/fields'
import type { PacketValues, ParameterReader } from '@shared/dictionary/telemetry'
import { estimateLink, linkPicture } from '@shared/physics/link-estimate'
import type { Calibration } from '@shared/tables/calibration'

/** The signal that telemetry says the station should have, against the one that it has; and what a dump held. */
export function derivedValues(
  read: ParameterReader,
  calibration: Calibration,
  dumpCrc: number | null,
): PacketValues<'DERIVED'> {
  const picture = linkPicture(read)
  const predictedDbm = (picture && estimateLink(picture, calibration)?.receivedDbm) ?? null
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
