/** What the station can hear, and when commands can go. The rest of the forecast knows no more of the ground's side. */
import type { Hazard } from '@shared/dictionary/hazards'
import type { LinkPicture } from '@shared/physics/link-estimate'
import type { OutageCause } from '@shared/records/forecast'
import type { Geometry } from '../../navigation/geometry'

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
  /** The first moment, from `wantedS` on, at which a packet that takes `lengthS` can leave. */
  radiateS(wantedS: number, lengthS: number): number
  /** Why a command that leaves then does not arrive, or null. */
  lossOf(radiatedS: number): string | null
  /** The hazard of a long wait between the two. */
  waitOf(wantedS: number, sentS: number): Hazard[]
}
