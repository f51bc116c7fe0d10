/** The station's side of a forecast without tracks: one station, at Earth's centre, that always listens. */
import { CONJUNCTION_BLACKOUT_DEG, LIGHT_SPEED_KM_S } from '@shared/physics/link-budget'
import type { Geometry } from '../../navigation/geometry'
import type { Basis } from './basis'
import type { Contact } from './contact'
import type { Sky } from './sky'

export function steadyContact({ link, telemetry }: Basis, sky: Sky): Contact {
  const delayS = ({ earthRangeKm }: Geometry): number =>
    link === 'real' ? earthRangeKm / LIGHT_SPEED_KM_S : 0
  const station = telemetry.read('DSN_STATION') ?? '34M'
  const isBehindSun = ({ sepDeg }: Geometry): boolean =>
    link !== 'hardline' && sepDeg < CONJUNCTION_BLACKOUT_DEG
  return {
    delayS,
    hear: (_, geometry) => ({ station, silence: isBehindSun(geometry) ? 'conjunction' : null, tuning: '' }),
    nextChangeS: () => Infinity,
    radiateS: (wantedS) => wantedS,
    lossOf: (radiatedS) =>
      isBehindSun(sky.at(radiatedS)) ? 'the Sun is in the way, and nothing gets through' : null,
    waitOf: () => [],
  }
}
