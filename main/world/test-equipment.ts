/** The RF ground support equipment: a network analyser on each stick (paper, section 4). */
import { yesNo } from '@shared/dictionary/fields'
import { PACKETS, type PacketValues } from '@shared/dictionary/telemetry'
import { ARRAYS, perArray, STICKS } from '@shared/dictionary/hardware'
import { wrapDeg } from '@shared/physics/angles'
import { findBeam } from '@shared/physics/pattern'
import type { Radiators } from '@shared/physics/rf-chain'
import { scanAngleOfDeg, type TableEntry } from '@shared/physics/steering'
import { gaussian, type Random } from '../spacecraft/random'

const PHASE_NOISE_DEG = 1

// Made once: building the names and the object's shape costs more than the measurement.
const NO_READINGS = Object.fromEntries(
  Object.keys(PACKETS.TEST_EQUIPMENT.fields).map((name) => [name, null]),
) as PacketValues<'TEST_EQUIPMENT'>
const STICK_PARAMETERS = ARRAYS.flatMap((array) =>
  STICKS.map((stick) => ({
    array,
    stick,
    lit: `GSE_${array}_LIT_${stick}` as const,
    phase: `GSE_${array}_PHASE_${stick}` as const,
  })),
)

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
  const beams = perArray((array) => findBeam(phasesDeg[array]))
  const compared = commanded && beams[commanded.table]
  const readings: PacketValues<'TEST_EQUIPMENT'> = {
    ...NO_READINGS,
    GSE_FRONT_BEAM: yesNo(beams.FRONT !== null),
    GSE_BACK_BEAM: yesNo(beams.BACK !== null),
    GSE_COMPARING: yesNo(compared !== null),
    GSE_FRONT_STEER: beams.FRONT && beams.FRONT.angleDeg,
    GSE_BACK_STEER: beams.BACK && beams.BACK.angleDeg,
    GSE_STEER_ERROR: commanded && compared && compared.angleDeg - scanAngleOfDeg(commanded.index),
    GSE_FRONT_LOSS: beams.FRONT && beams.FRONT.lossDb,
    GSE_BACK_LOSS: beams.BACK && beams.BACK.lossDb,
  }
  for (const { array, stick, lit, phase } of STICK_PARAMETERS) {
    readings[phase] = phasesDeg[array][stick - 1] ?? null
    readings[lit] = yesNo(readings[phase] !== null)
  }
  return readings
}
