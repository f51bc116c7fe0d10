/** What geometry alone decides: view periods, occultations and conjunctions. Each day is worked out once. */
import { CONJUNCTION_BLACKOUT_DEG } from '@shared/physics/link-budget'
import { cross, dot, length, subtract } from '@shared/physics/vector'
import type { Dss, Span } from '@shared/records/pass'
import { DAY_S } from '@shared/time/utc'
import { CENTRE_FACTS, type Centre } from '../trajectories/centres'
import { utcToTtS } from '../trajectories/time-scales'
import { remembering } from './bodies'
import { RECEIVE_ELEVATION_DEG, TRANSMIT_ELEVATION_DEG } from './dishes'
import type { Sky } from './sky'
import { firstSecond, spansWhere, union, within } from './spans'

/** Mean radii, from the IAU's report of 2015. Earth hides a spacecraft by a dish's horizon. */
export const RADIUS_KM: Partial<Record<Centre, number>> = {
  Moon: 1737.4,
  Mercury: 2439.4,
  Venus: 6051.8,
  Mars: 3389.5,
  Jupiter: 69_911,
  Saturn: 58_232,
  Uranus: 25_362,
  Neptune: 24_622,
  Pluto: 1188.3,
}

/** A view period or an occultation that is shorter than its step may be missed. */
const STEP_S = { view: 600, viewNearEarth: 30, occultation: 5, longest: 3600 }
/** A trajectory answers this far before its span, for the history that leads to a start. */
const LEAD_IN_S = 3 * 3600
const KEPT_DAYS = 4096

interface DishDay {
  receiving: Span[]
  transmitting: Span[]
  /** The moments of highest elevation, where that is high enough to receive. */
  peaksS: number[]
}

export class Almanac {
  /** Nothing is in view outside this. */
  readonly bounds: Span
  private readonly dishDays = new Map<Dss, (day: number) => DishDay>()
  private readonly hiddenOn = remembering((day) => this.findOccultations(this.spanOf(day)), KEPT_DAYS)
  private readonly behindSunOn = remembering((day) => this.findConjunctions(this.spanOf(day)), KEPT_DAYS)

  constructor(private readonly sky: Sky) {
    this.bounds = { fromS: sky.trajectory.startS - LEAD_IN_S, toS: sky.trajectory.endS + 1 }
  }

  /** When the spacecraft is high enough for the dish to receive, or to transmit. Each list here is cut to the span. */
  viewPeriods(dss: Dss, span: Span, to: 'receiving' | 'transmitting' = 'receiving'): Span[] {
    return this.joined(span, (day) => this.dishDay(dss, day)[to])
  }

  peaksS(dss: Dss, span: Span): number[] {
    const peaksS = this.daysOf(span).flatMap((day) => this.dishDay(dss, day).peaksS)
    return peaksS.filter((timeS) => timeS >= span.fromS && timeS < span.toS)
  }

  /** In time on board. */
  occultations(span: Span): Span[] {
    return this.joined(span, this.hiddenOn)
  }

  /** In time on board. */
  conjunctions(span: Span): Span[] {
    return this.joined(span, this.behindSunOn)
  }

  private joined(span: Span, on: (day: number) => Span[]): Span[] {
    return within(union(this.daysOf(span).flatMap(on)), span)
  }

  private daysOf(span: Span): number[] {
    const [known] = within([this.bounds], span)
    if (!known) return []
    const first = Math.floor(known.fromS / DAY_S)
    return Array.from({ length: Math.ceil(known.toS / DAY_S) - first }, (_, at) => first + at)
  }

  private spanOf(day: number): Span {
    return within([this.bounds], { fromS: day * DAY_S, toS: (day + 1) * DAY_S })[0] as Span
  }

  private dishDay(dss: Dss, day: number): DishDay {
    const on = this.dishDays.get(dss) ?? remembering((at) => this.findViews(dss, this.spanOf(at)), KEPT_DAYS)
    this.dishDays.set(dss, on)
    return on(day)
  }

  private findViews(dss: Dss, span: Span): DishDay {
    const { sky } = this
    const isNearEarth = [span.fromS, span.toS].some((timeS) => sky.trajectory.legAt(timeS).centre === 'Earth')
    const stepS = isNearEarth ? STEP_S.viewNearEarth : STEP_S.view
    const elevationDeg = remembering((timeS) => sky.elevationDeg(dss, timeS), Infinity)
    const above = (leastDeg: number): Span[] =>
      spansWhere(
        span,
        (timeS) => elevationDeg(timeS) - leastDeg,
        () => stepS,
      )
    const peaksS: number[] = []
    for (let timeS = span.fromS; timeS < span.toS; timeS += stepS) {
      const topDeg = elevationDeg(timeS)
      if (topDeg < RECEIVE_ELEVATION_DEG) continue
      if (topDeg <= elevationDeg(timeS - stepS) || topDeg < elevationDeg(timeS + stepS)) continue
      const isFalling = (atS: number): boolean =>
        elevationDeg(atS + stepS / 10) < elevationDeg(atS - stepS / 10)
      peaksS.push(firstSecond(timeS - stepS, timeS + stepS, isFalling))
    }
    return { receiving: above(RECEIVE_ELEVATION_DEG), transmitting: above(TRANSMIT_ELEVATION_DEG), peaksS }
  }

  private findOccultations(span: Span): Span[] {
    const { sky } = this
    /** How far inside the limb the line to Earth passes. */
    const depthKm = (timeS: number): number => {
      const leg = sky.trajectory.legAt(timeS)
      const radiusKm = RADIUS_KM[leg.centre]
      if (radiusKm === undefined) return -Infinity
      const fromCentreKm = leg.fromCentreKm(utcToTtS(timeS))
      const { earth } = sky.geometryAt(timeS)
      // A fitted arc may dip under the surface, and on Earth's side that hides nothing.
      if (dot(fromCentreKm, earth) >= 0) return Math.min(-1, radiusKm - length(fromCentreKm))
      return radiusKm - length(cross(fromCentreKm, earth))
    }
    /** The limb cannot be reached sooner than at the speed of a fall to the surface. */
    const stepS = (valueKm: number, timeS: number): number => {
      const leg = sky.trajectory.legAt(timeS)
      const ttS = utcToTtS(timeS)
      const speedKmS = length(subtract(leg.fromCentreKm(ttS + 1), leg.fromCentreKm(ttS)))
      const escapeKmS = Math.sqrt(
        (2 * CENTRE_FACTS[leg.centre].gmKm3S2) / (RADIUS_KM[leg.centre] ?? Infinity),
      )
      const soonestS = Math.abs(valueKm) / Math.hypot(speedKmS, escapeKmS)
      return Math.max(STEP_S.occultation, Math.min(STEP_S.longest, soonestS))
    }
    return spansWhere(span, depthKm, stepS)
  }

  private findConjunctions(span: Span): Span[] {
    return spansWhere(
      span,
      (timeS) => CONJUNCTION_BLACKOUT_DEG - this.sky.geometryAt(timeS).sepDeg,
      () => STEP_S.longest,
    )
  }
}
