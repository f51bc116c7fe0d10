import type { Command } from '../dictionary/commands'
import type { Hazard } from '../dictionary/hazards'
import type { ArrayName } from '../dictionary/hardware'
import type { LinkPicture } from '../physics/link-estimate'

/**
 * What telemetry lock will do. `relocks` is the few seconds that a new transponder, rate or boot costs;
 * `interrupted` is lost during a turn and back by its end; `absent` is lost already, and not helped.
 */
export type LockOutlook =
  'holds' | 'relocks' | 'interrupted' | 'lost' | 'returns' | 'absent' | 'hardline' | 'unknown'

/** The link as the ground expects it after a command. The figures are null when there would be no signal. */
export interface Prediction {
  picture: LinkPicture
  receivedDbm: number | null
  changeDb: number | null
  marginDb: number | null
  lock: LockOutlook
  /** The figures hold this long after the command runs: when the turn or the reset is over. */
  afterS: number
  /** During a turn: how long after the command runs lock is first lost, and for how long. */
  outage: { startS: number; durationS: number } | null
  /** The age of the housekeeping behind it, if that is stale. */
  staleS: number | null
  /** Other reasons to doubt it. */
  doubts: string[]
  /** The station has lost a lock that the forecast expects it to have. */
  isContradicted?: true
}

/** All that can be said of some commands before they are sent together. */
export interface Preview {
  /** Null when they do not affect the link, or no telemetry has come. */
  prediction: Prediction | null
  hazards: Hazard[]
  /** Why the ground would not send them. */
  refusal: string | null
  /** Why the spacecraft is expected to reject one. */
  rejection: string | null
  /** Why they are expected not to get through. */
  loss: string | null
}

/** The change from one array to the other, as the ground would prepare it now. */
export interface HandoverPlan {
  /** The array that faces Earth, or will after the roll. */
  to: ArrayName
  /** The next roll, if there is one within a day. It may start up to `doubtS` early or late. */
  roll: { startS: number; endS: number; doubtS: number } | null
  /** When the commands should run. Null for at once. */
  runS: number | null
  /** None if the SSPAs will be on that array anyway. */
  commands: Command[]
  /** Whether commands already sent will make the change. */
  isStored: boolean
  doubts: string[]
}
