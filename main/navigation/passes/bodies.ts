/** Where the planets are and how Earth is turned, from nodes that are fixed in time. The theories are too slow for every second. */
import { Observer, ObserverVector } from 'astronomy-engine'
import { cosDeg, sinDeg } from '@shared/physics/angles'
import { rotateBack, type Rotation } from '@shared/physics/frames'
import { AU_KM } from '@shared/physics/link-budget'
import { addScaled, scale, type Vec3 } from '@shared/physics/vector'
import { astroTime, centrePositionKm, type Centre } from '../trajectories/centres'
import { EARTH_RATE_RAD_S, earthFrameAt } from '../trajectories/file-frames'
import { ttToUtcS } from '../trajectories/time-scales'
import type { Dish } from './dishes'

/** A cubic through four of them follows Mercury or the Moon to some tens of metres. */
const NODE_SPACING_S = 3 * 3600
const KEPT_NODES = 4096

/** Remembers what it gives, and starts afresh when it holds too much. */
export function remembering<Value>(make: (key: number) => Value, kept: number): (key: number) => Value {
  const made = new Map<number, Value>()
  return (key) => {
    let value = made.get(key)
    if (value !== undefined) return value
    if (made.size >= kept) made.clear()
    made.set(key, (value = make(key)))
    return value
  }
}

/** The coefficients, from the constant up, of the cubic through values at −1, 0, 1 and 2. */
function cubicThrough(before: Vec3, from: Vec3, to: Vec3, after: Vec3): [Vec3, Vec3, Vec3, Vec3] {
  const [back, step, far] = [before, to, after].map((one) => addScaled(one, from, -1)) as [Vec3, Vec3, Vec3]
  const mix = (a: number, b: number, c: number): Vec3 => addScaled(addScaled(scale(back, a), step, b), far, c)
  return [from, mix(-1 / 3, 1, -1 / 6), mix(1 / 2, 1 / 2, 0), mix(-1 / 6, -1 / 2, 1 / 6)]
}

function pathOf(centre: Centre): (ttS: number) => Vec3 {
  const nodeKm = remembering((node) => centrePositionKm(centre, ttToUtcS(node * NODE_SPACING_S)), KEPT_NODES)
  const cubic = remembering(
    (node) => cubicThrough(nodeKm(node - 1), nodeKm(node), nodeKm(node + 1), nodeKm(node + 2)),
    KEPT_NODES,
  )
  return (ttS) => {
    const node = Math.floor(ttS / NODE_SPACING_S)
    const [a, b, c, d] = cubic(node)
    const x = (ttS - node * NODE_SPACING_S) / NODE_SPACING_S
    return [
      a[0] + x * (b[0] + x * (c[0] + x * d[0])),
      a[1] + x * (b[1] + x * (c[1] + x * d[1])),
      a[2] + x * (b[2] + x * (c[2] + x * d[2])),
    ]
  }
}

const PATHS: Partial<Record<Centre, (ttS: number) => Vec3>> = { Sun: () => [0, 0, 0] }

/** From the Sun, in EME2000. */
export const bodyKm = (centre: Centre, ttS: number): Vec3 => (PATHS[centre] ??= pathOf(centre))(ttS)

/** A dish's place on the turning Earth, in EME2000 from Earth's centre. */
export interface Site {
  positionKm: Vec3
  velocityKmS: Vec3
  east: Vec3
  north: Vec3
  up: Vec3
}

const earthFrame = remembering((node): Rotation => earthFrameAt('ITRF', node * NODE_SPACING_S), KEPT_NODES)

export function siteOf({ latitudeDeg, longitudeDeg, heightM }: Dish): (timeS: number) => Site {
  const { x, y, z } = ObserverVector(astroTime(0), new Observer(latitudeDeg, longitudeDeg, heightM), true)
  const [axisKm, heightKm] = [Math.hypot(x, y) * AU_KM, z * AU_KM]
  const [sinLatitude, cosLatitude] = [sinDeg(latitudeDeg), cosDeg(latitudeDeg)]
  return (timeS) => {
    const node = Math.floor(timeS / NODE_SPACING_S)
    const frame = earthFrame(node)
    const turnRad = (longitudeDeg * Math.PI) / 180 + EARTH_RATE_RAD_S * (timeS - node * NODE_SPACING_S)
    const [sin, cos] = [Math.sin(turnRad), Math.cos(turnRad)]
    const outward = rotateBack(frame, [cos, sin, 0])
    const east = rotateBack(frame, [-sin, cos, 0])
    const pole = frame[2]
    return {
      positionKm: addScaled(scale(outward, axisKm), pole, heightKm),
      velocityKmS: scale(east, axisKm * EARTH_RATE_RAD_S),
      east,
      north: addScaled(scale(pole, cosLatitude), outward, -sinLatitude),
      up: addScaled(scale(outward, cosLatitude), pole, sinLatitude),
    }
  }
}
