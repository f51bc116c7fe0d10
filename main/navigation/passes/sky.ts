/** The spacecraft as the dishes see it: from the dish at reception to the spacecraft at emission, with no refraction. */
import { asinDeg, atan2Deg, modulo } from '@shared/physics/angles'
import { LIGHT_SPEED_KM_S } from '@shared/physics/link-budget'
import { add, addScaled, dot, length, scale, subtract, type Vec3 } from '@shared/physics/vector'
import { DSS_NUMBERS, type Dss } from '@shared/records/pass'
import { toGeometry } from '../ephemeris'
import type { Geometry } from '../geometry'
import { utcToTtS } from '../trajectories/time-scales'
import type { Leg, Trajectory } from '../trajectory'
import { bodyKm, siteOf, type Site } from './bodies'
import { DISHES } from './dishes'

export interface Look {
  /** 0 to 360, from north. */
  azimuthDeg: number
  elevationDeg: number
  /** The frequency received over the frequency sent. */
  frequencyRatio: number
}

const SITES = Object.fromEntries(DSS_NUMBERS.map((dss) => [dss, siteOf(DISHES[dss])])) as Record<
  Dss,
  (timeS: number) => Site
>

const craftKm = (leg: Leg, ttS: number): Vec3 => add(bodyKm(leg.centre, ttS), leg.fromCentreKm(ttS))

export class Sky {
  /** Without `isDelayed` the signal takes no time, as on the instant link. */
  constructor(
    readonly trajectory: Trajectory,
    private readonly isDelayed: boolean,
  ) {}

  /** At that time on board. */
  geometryAt(timeS: number): Geometry {
    const ttS = utcToTtS(timeS)
    const positionKm = craftKm(this.trajectory.legAt(timeS), ttS)
    return toGeometry(scale(positionKm, -1), subtract(bodyKm('Earth', ttS), positionKm))
  }

  /** One way, for a signal that leaves either end at that time. */
  delayS(timeS: number): number {
    if (!this.isDelayed) return 0
    const ttS = utcToTtS(timeS)
    const toEarthKm = subtract(bodyKm('Earth', ttS), craftKm(this.trajectory.legAt(timeS), ttS))
    return length(toEarthKm) / LIGHT_SPEED_KM_S
  }

  /** The second on board whose signal reaches Earth at that time. */
  sentS(receivedS: number): number {
    return receivedS - Math.round(this.delayS(receivedS - this.delayS(receivedS)))
  }

  elevationDeg(dss: Dss, timeS: number): number {
    const { site, toCraft } = this.sight(dss, timeS)
    return asinDeg(dot(toCraft, site.up))
  }

  look(dss: Dss, timeS: number): Look {
    const { site, toCraft, leg, ttS, sentTtS } = this.sight(dss, timeS)
    // Both ends of the difference are on one leg, so a jump between two arcs is no speed.
    const craftKmS = subtract(craftKm(leg, sentTtS + 0.5), craftKm(leg, sentTtS - 0.5))
    const dishKmS = add(subtract(bodyKm('Earth', ttS + 0.5), bodyKm('Earth', ttS - 0.5)), site.velocityKmS)
    return {
      azimuthDeg: modulo(atan2Deg(dot(toCraft, site.east), dot(toCraft, site.north)), 360),
      elevationDeg: asinDeg(dot(toCraft, site.up)),
      frequencyRatio:
        (LIGHT_SPEED_KM_S + dot(toCraft, dishKmS)) / (LIGHT_SPEED_KM_S + dot(toCraft, craftKmS)),
    }
  }

  private sight(
    dss: Dss,
    timeS: number,
  ): { site: Site; toCraft: Vec3; leg: Leg; ttS: number; sentTtS: number } {
    const ttS = utcToTtS(timeS)
    const site = SITES[dss](timeS)
    const dishKm = add(bodyKm('Earth', ttS), site.positionKm)
    let leg = this.trajectory.legAt(timeS)
    // One round leaves an error of the delay times v/c: a tenth of a second.
    const delayS = this.isDelayed ? length(subtract(craftKm(leg, ttS), dishKm)) / LIGHT_SPEED_KM_S : 0
    leg = this.trajectory.legAt(timeS - delayS)
    const toCraftKm = addScaled(craftKm(leg, ttS - delayS), dishKm, -1)
    const rangeKm = length(toCraftKm)
    const sentTtS = ttS - (this.isDelayed ? rangeKm / LIGHT_SPEED_KM_S : 0)
    return { site, toCraft: scale(toCraftKm, 1 / rangeKm), leg, ttS, sentTtS }
  }
}
