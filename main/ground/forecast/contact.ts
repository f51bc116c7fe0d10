/** What the station can hear, and when commands can go. The rest of the forecast knows no more of the ground's side. */
import type { LinkPicture } from '@shared/physics/link-estimate'
import { CONJUNCTION_BLACKOUT_DEG, LIGHT_SPEED_KM_S } from '@shared/physics/link-budget'
import type { OutageCause } from '@shared/records/forecast'
import type { Geometry } from '../../navigation/geometry'
import type { Basis } from './basis'
import type { Sky } from './sky'

/** How the signal that leaves the spacecraft in one second is received. */
export interface Hearing {
  station: LinkPicture['station']
  /** Why it is not heard, however strong it is. */
  silence: OutageCause | null
  /** Whenever this changes, the station must lock again. */
  tuning: string
}

export interface Contact {
  /** One way. Only the real link delays anything. */
  delayS(geometry: Geometry): number
  hear(onBoardS: number, geometry: Geometry): Hearing
  /** The next second on board whose `hear` changes by the schedule. Changes that geometry brings are searched for. */
  nextChangeS(onBoardS: number): number
  /** The first moment, from `wantedS` on, at which a command can leave. */
  radiateS(wantedS: number): number
  /** Why a command that leaves then does not arrive, or null. */
  lossOf(radiatedS: number): string | null
}

export function contactOf({ link, telemetry }: Basis, sky: Sky): Contact {
  const station = telemetry.read('DSN_STATION') ?? '34M'
  const isBehindSun = ({ sepDeg }: Geometry): boolean =>
    link !== 'hardline' && sepDeg < CONJUNCTION_BLACKOUT_DEG
  return {
    delayS: ({ earthRangeKm }) => (link === 'real' ? earthRangeKm / LIGHT_SPEED_KM_S : 0),
    hear: (_, geometry) => ({ station, silence: isBehindSun(geometry) ? 'conjunction' : null, tuning: '' }),
    nextChangeS: () => Infinity,
    radiateS: (wantedS) => wantedS,
    lossOf: (radiatedS) =>
      isBehindSun(sky.at(radiatedS)) ? 'the Sun is in the way, and nothing gets through' : null,
  }
}
