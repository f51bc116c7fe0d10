/**
 * The one prediction of a scenario's tracks, which the world, the ground and the command line all read. It is pure:
 * its answers depend on the scenario and the trajectory alone, and not on what was asked before. Times are at Earth.
 */
import { gOverTDb, type Antenna } from '@shared/physics/link-budget'
import { DEFAULT_WEATHER } from '@shared/records/pass'
import type { Dss, PassPrediction, Span, Stage, Tracks } from '@shared/records/pass'
import type { Scenario } from '@shared/records/scenario'
import { DAY_S } from '@shared/time/utc'
import { MESSENGER, MESSENGER_IN_ORBIT } from '../messenger'
import type { Trajectory } from '../trajectory'
import { Almanac } from './almanac'
import { antennaOf, DISHES } from './dishes'
import { dopplerHz } from './doppler'
import { planPasses, type Plan } from './plan'
import { Sky } from './sky'
import { holds, indexAfter, overlap, spanAt, touching, union } from './spans'
import { stagesOf } from './stages'
import { requireSoundTracks, tracksIn } from './tracks'

/** Who holds the uplink depends on who held it before, so a prediction sets out this long before the start. */
const LEAD_IN_S = 2 * DAY_S
/** It is made this far past the last time asked for, so that no pass near that time is cut short. */
const LEAD_OUT_S = 2 * DAY_S
/** With `daily` or `continuous` tracks, contact that does not come within this is taken never to come. */
const LONGEST_WAIT_S = 64 * DAY_S

/** All of a scenario that its schedule depends on. */
export type Booking = Pick<Scenario, 'tracks' | 'startS' | 'link' | 'weather'>

export interface Outlook extends Plan {
  stages: Stage[]
  /** When the console can have lock. */
  contacts: Span[]
}

export class Schedule {
  readonly sky: Sky
  readonly almanac: Almanac
  readonly weather: number
  private readonly fromS: number
  /** When a list of tracks ends. */
  private readonly lastTrackS: number | null
  private made: { goodUntilS: number; outlook: Outlook } | undefined
  private stage: Stage | undefined

  constructor(
    readonly tracks: Tracks,
    { startS, link, weather = DEFAULT_WEATHER }: Booking,
    trajectory: Trajectory,
  ) {
    this.sky = new Sky(trajectory, link === 'real')
    this.almanac = new Almanac(this.sky)
    this.weather = weather
    this.fromS = startS - LEAD_IN_S
    this.lastTrackS = typeof tracks === 'string' ? null : Math.max(...tracks.map(({ toS }) => toS))
    requireSoundTracks(tracks, this.almanac)
  }

  /** Everything from before the start until that time at least. */
  until(timeS: number): Outlook {
    if (this.made && timeS <= this.made.goodUntilS) return this.made.outlook
    // Each day's geometry is kept, but the rest is made anew, so it grows by a share of its length.
    const goodUntilS = Math.ceil(timeS + Math.max(DAY_S, (timeS - this.fromS) / 16))
    const span = { fromS: this.fromS, toS: goodUntilS + LEAD_OUT_S }
    const plan = planPasses(tracksIn(this.tracks, this.almanac, span), this.sky, this.almanac, span)
    const stages = stagesOf(plan, span, (dss, atS) => gOverTDb(this.antennaAt(dss, atS)))
    const contacts = union(
      stages.map(({ fromS, toS, lockedFromS }) => ({ fromS: Math.max(fromS, lockedFromS ?? toS), toS })),
    )
    this.made = { goodUntilS, outlook: { ...plan, stages, contacts } }
    return this.made.outlook
  }

  predict(span: Span): PassPrediction {
    const { passes, occultations, conjunctions } = this.until(span.toS)
    return {
      passes: passes.filter((pass) => overlap(pass, span)),
      occultations: touching(occultations, span),
      conjunctions: touching(conjunctions, span),
    }
  }

  stages(span: Span): Stage[] {
    return touching(this.until(span.toS).stages, span)
  }

  /** Quick enough for every cycle. Its `toS` may be only as far as has been predicted. */
  stageAt(timeS: number): Stage {
    if (this.stage && holds(this.stage, timeS)) return this.stage
    const { stages } = this.until(timeS)
    return (this.stage = spanAt(stages, timeS) ?? (stages[0] as Stage))
  }

  /** Whether the console can have lock then. Any other time is expected silence. */
  expectsSignal(timeS: number): boolean {
    return timeS >= (this.stageAt(timeS).lockedFromS ?? Infinity)
  }

  /** The window for commands that is open then, or else the next; null if there is none to come. */
  windowFrom(timeS: number): Span | null {
    return this.next('windows', timeS)
  }

  /** The same for the times when the console can have lock. */
  contactFrom(timeS: number): Span | null {
    return this.next('contacts', timeS)
  }

  /** The gain and noise of a dish that sees the spacecraft, in the scenario's weather. */
  antennaAt(dss: Dss, timeS: number, elevationDeg = this.sky.elevationDeg(dss, timeS)): Antenna {
    const { sepDeg } = this.sky.geometryAt(timeS)
    return antennaOf(DISHES[dss], { elevationDeg, weather: this.weather, sepDeg })
  }

  /** What DSN_DOPPLER should read; null if no signal is predicted. */
  dopplerHzAt(timeS: number): number | null {
    const { dss, way } = this.stageAt(timeS)
    return dss === null || way === 'NONE' ? null : dopplerHz(way, this.sky.look(dss, timeS).frequencyRatio)
  }

  private next(kind: 'windows' | 'contacts', timeS: number): Span | null {
    const lastS = Math.min(this.almanac.bounds.toS, this.lastTrackS ?? timeS + LONGEST_WAIT_S)
    for (let reachS = DAY_S; timeS < lastS; reachS *= 2) {
      const untilS = Math.min(lastS, timeS + reachS)
      const spans = this.until(untilS)[kind]
      const span = spans[indexAfter(spans, timeS)]
      // Cut to what was asked for, so that the answer is the same however far the prediction has gone.
      if (span && span.fromS < untilS) return { fromS: span.fromS, toS: Math.min(span.toS, untilS + DAY_S) }
      if (untilS === lastS) break
    }
    return null
  }
}

/** With tracks MESSENGER flies its orbit about Mercury. Without them it stays at the planet's centre. */
export const flownTrajectory = ({ tracks }: Pick<Scenario, 'tracks'>, trajectory = MESSENGER): Trajectory =>
  tracks !== undefined && trajectory === MESSENGER ? MESSENGER_IN_ORBIT : trajectory

const lastMade = new WeakMap<Trajectory, { key: string; schedule: Schedule }>()

/** Null without tracks. Both ends of a rehearsal, and each of its rewinds, get the same one. */
export function scheduleOf(scenario: Booking, trajectory?: Trajectory): Schedule | null {
  const { tracks, startS, link, weather } = scenario
  if (tracks === undefined) return null
  const flown = flownTrajectory(scenario, trajectory)
  const key = JSON.stringify([tracks, startS, link, weather])
  const last = lastMade.get(flown)
  if (last?.key === key) return last.schedule
  const schedule = new Schedule(tracks, scenario, flown)
  lastMade.set(flown, { key, schedule })
  return schedule
}
