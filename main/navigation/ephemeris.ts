/** The geometry for each cycle. */
import type { Geometry } from './geometry'
import { AU_KM } from '@shared/physics/link-budget'
import { addScaled, angleBetweenDeg, length, scale, subtract, type Vec3 } from '@shared/physics/vector'
import { planetPositionKm } from './planets'
import type { Trajectory } from './trajectory'

/** From the spacecraft. */
interface Sight {
  sunKm: Vec3
  earthKm: Vec3
}

function sightAt(trajectory: Trajectory, timeS: number): Sight {
  const craftKm = trajectory.positionKm(timeS)
  return { sunKm: scale(craftKm, -1), earthKm: subtract(planetPositionKm('Earth', timeS), craftKm) }
}

export function toGeometry(sunKm: Vec3, earthKm: Vec3): Geometry {
  const sunRangeKm = length(sunKm)
  const earthRangeKm = length(earthKm)
  return {
    sun: scale(sunKm, 1 / sunRangeKm),
    earth: scale(earthKm, 1 / earthRangeKm),
    sunRangeAu: sunRangeKm / AU_KM,
    earthRangeKm,
    speDeg: angleBetweenDeg(sunKm, earthKm),
    sepDeg: angleBetweenDeg(subtract(earthKm, sunKm), earthKm),
  }
}

export function geometryAt(trajectory: Trajectory, timeS: number): Geometry {
  const { sunKm, earthKm } = sightAt(trajectory, timeS)
  return toGeometry(sunKm, earthKm)
}

/** A minute's chord departs from Mercury's orbit by 30 m at most. */
const NODE_SPACING_S = 60
/** A review forecasts the same day or two again for each command that waits for its answer. */
const MOST_KEPT_NODES = 4096

/**
 * The planetary theory costs more than all the rest of a cycle, so positions are interpolated between nodes.
 * The nodes are fixed in time, which keeps the result the same wherever a run starts or resumes.
 */
export class Ephemeris {
  private span: { startS: number; from: Sight; to: Sight; change: Sight; isBroken: boolean } | undefined
  private readonly nodes = new Map<number, Sight>()

  constructor(readonly trajectory: Trajectory) {}

  at(timeS: number): Geometry {
    const startS = timeS - (timeS % NODE_SPACING_S)
    if (this.span?.startS !== startS) {
      const [from, to] = [this.nodeAt(startS), this.nodeAt(startS + NODE_SPACING_S)]
      const change = { sunKm: subtract(to.sunKm, from.sunKm), earthKm: subtract(to.earthKm, from.earthKm) }
      const isBroken = this.trajectory.breaksBetween?.(startS, startS + NODE_SPACING_S) ?? false
      this.span = { startS, from, to, change, isBroken }
    }
    const { from, change, isBroken } = this.span
    if (isBroken) return geometryAt(this.trajectory, timeS)
    const share = (timeS - startS) / NODE_SPACING_S
    return toGeometry(
      addScaled(from.sunKm, change.sunKm, share),
      addScaled(from.earthKm, change.earthKm, share),
    )
  }

  private nodeAt(timeS: number): Sight {
    const { nodes } = this
    const sight = nodes.get(timeS) ?? sightAt(this.trajectory, timeS)
    if (nodes.size >= MOST_KEPT_NODES) nodes.clear()
    nodes.set(timeS, sight)
    return sight
  }
}
