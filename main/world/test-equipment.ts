/** The RF ground support equipment: a network analyser on each stick (paper, section 4). */
import { numbered, yesNo } from '@shared/dictionary/fields'
import type { PacketValues } from '@shared/dictionary/telemetry'
import { perArray, STICKS, type ArrayName } from '@shared/hardware'
import { wrapDeg } from '@shared/physics/angles'
import { steeringAngleDeg } from '@shared/physics/pattern'
import type { Radiators } from '@shared/physics/rf-chain'
import { scanAngleOfDeg, type TableEntry } from '@shared/physics/steering'
import { gaussian, type Random } from '@shared/random'

const PHASE_NOISE_DEG = 1

export function measureArrays(
  radiators: Radiators,
  commanded: TableEntry | null,
  noise: Random,
): PacketValues<'TEST_EQUIPMENT'> {
  const phasesDeg = perArray((array) =>
    radiators.phasesDeg[array].map((trueDeg) =>
      trueDeg === null ? null : wrapDeg(trueDeg + PHASE_NOISE_DEG * gaussian(noise)),
    ),
  )
  const phaseDeg = (array: ArrayName, stick: number): number | null => phasesDeg[array][stick - 1] ?? null
  const steerDeg = perArray((array) => steeringAngleDeg(phasesDeg[array]))
  const measuredDeg = commanded && steerDeg[commanded.table]
  const errorDeg = commanded && measuredDeg !== null ? measuredDeg - scanAngleOfDeg(commanded.index) : null
  return {
    GSE_FRONT_BEAM: yesNo(steerDeg.FRONT !== null),
    GSE_BACK_BEAM: yesNo(steerDeg.BACK !== null),
    GSE_COMPARING: yesNo(errorDeg !== null),
    GSE_FRONT_STEER: steerDeg.FRONT,
    GSE_BACK_STEER: steerDeg.BACK,
    GSE_STEER_ERROR: errorDeg,
    ...numbered('GSE_FRONT_LIT_', STICKS, (stick) => yesNo(phaseDeg('FRONT', stick) !== null)),
    ...numbered('GSE_BACK_LIT_', STICKS, (stick) => yesNo(phaseDeg('BACK', stick) !== null)),
    ...numbered('GSE_FRONT_PHASE_', STICKS, (stick) => phaseDeg('FRONT', stick)),
    ...numbered('GSE_BACK_PHASE_', STICKS, (stick) => phaseDeg('BACK', stick)),
  }
}
