import type { LinkKind } from '@shared/physics/link'
import type { Journal } from './journal'

/** The ground's present second, and the link that lies between it and the spacecraft. */
export interface GroundClock {
  readonly timeS: number
  readonly link: LinkKind
}

/** For a part that writes down what happens. */
export interface Logbook {
  readonly timeS: number
  readonly journal: Journal
}
