/** What the readings cannot show yet. */
import type { Expected } from '@shared/records/forecast'
import type { Basis } from './basis'
import { foresee, horizonOf } from './forecast'
import { causeOf, isLocked } from './reception'

/** Null while the readings are themselves up to date, and before there are any. */
export function expectedOf(ground: Basis): Expected | null {
  if (ground.link !== 'real' && !ground.telemetry.isStale('HOUSEKEEPING')) return null
  const horizonS = horizonOf(ground)
  const forecast = foresee(ground, { untilS: horizonS })
  if (!forecast) return null
  const arrival = forecast.outlookAt(horizonS)
  const canSend = ground.coverage.windowFrom(ground.timeS) !== null
  return {
    basisS: ground.telemetry.packetTimeS('HOUSEKEEPING'),
    horizonS,
    now: forecast.valuesAt(ground.timeS),
    onArrival: forecast.valuesAt(horizonS),
    outage: isLocked(arrival) ? null : causeOf(arrival),
    doubts: [...(canSend ? [] : ['No track is left in which to send.']), ...forecast.doubts],
  }
}
