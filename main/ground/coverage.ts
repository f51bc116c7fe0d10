/** When the ground expects to hear and to be heard. Without tracks, that is always. */
import type { Span } from '@shared/records/pass'
import type { Schedule } from '../navigation/passes/schedule'
import type { GroundClock } from './clock'
import { waitUntil, type Task } from './tasks'

const ALWAYS: Span = { fromS: -Infinity, toS: Infinity }
/** The light time is rounded, so a signal may end this much before or after its prediction. */
const EDGE_DOUBT_S = 2

/** A packet's last bit leaves at least this long before its window closes. */
export const CLOSING_S = 0.01

export class Coverage {
  constructor(
    readonly schedule: Schedule | null,
    private readonly clock: GroundClock,
  ) {}

  get isSilenceExpected(): boolean {
    return this.schedule?.expectsSignal(this.clock.timeS) === false
  }

  /** Whether a loss of lock in this cycle is one that was predicted. */
  get isLossExpected(): boolean {
    return this.isSilenceExpected || this.schedule?.expectsSignal(this.clock.timeS + EDGE_DOUBT_S) === false
  }

  /** How long the console should have had lock by now. */
  get listenedS(): number {
    const { timeS } = this.clock
    return this.schedule ? Math.max(0, timeS - (this.schedule.stageAt(timeS).lockedFromS ?? timeS)) : Infinity
  }

  /** Whether the station is locking on a predicted signal, or did so within that time. */
  isAcquiring(withinS: number): boolean {
    const { timeS } = this.clock
    return timeS < (this.schedule?.stageAt(timeS).lockedFromS ?? -Infinity) + withinS
  }

  /** When commands can go: the window that is open then, or else the next. Null if none is left. */
  windowFrom(timeS: number): Span | null {
    return this.schedule ? this.schedule.windowFrom(timeS) : ALWAYS
  }

  /** The first moment from `readyS` at which a packet of that length fits in a window; null if it never does. */
  fitsS(readyS: number, lengthS: number): number | null {
    for (let window = this.windowFrom(readyS); window; window = this.windowFrom(window.toS)) {
      const startS = Math.max(readyS, window.fromS)
      if (startS + lengthS + CLOSING_S <= window.toS) return startS
    }
    return null
  }

  /** When a time-out that starts at `fromS` ends. It stands still in expected silence, unless that is for good. */
  deadlineS(fromS: number, timeoutS: number): number {
    let [timeS, leftS] = [fromS, timeoutS]
    for (;;) {
      const contact = this.schedule?.contactFrom(timeS)
      if (!contact) return timeS + leftS
      timeS = Math.max(timeS, contact.fromS)
      if (timeS + leftS < contact.toS) return timeS + leftS
      leftS -= contact.toS - timeS
      timeS = contact.toS
    }
  }
}

export interface Listener {
  readonly timeS: number
  readonly coverage: Pick<Coverage, 'deadlineS'>
}

/** Waits for something that telemetry must show, and gives whether it did in time. */
export function waitForNews(ground: Listener, condition: () => boolean, timeoutS: number): Task<boolean> {
  return waitUntil(ground, condition, ground.coverage.deadlineS(ground.timeS, timeoutS) - ground.timeS)
}
