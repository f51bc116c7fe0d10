/** The points that a file's states may be measured from. */
import { AstroTime, Body, HelioVector } from 'astronomy-engine'
import { AU_KM } from '@shared/physics/link-budget'
import { scale, type Vec3 } from '@shared/physics/vector'
import { keysOf } from '@shared/text/names'
import { DAY_S } from '@shared/time/utc'
import { SUN_GM_KM3_S2 } from '../kepler'
import { planetPositionKm } from '../planets'
import { J2000_S, utcToTtS } from './time-scales'

interface CentreFacts {
  body: Body
  gmKm3S2: number
  /** A little under the body's least radius. */
  nearestKm: number
  /** NAIF's numbers and other names. A planet stands for its barycentre, which is nearer than the theory's error. */
  aliases: string[]
}

const centre = (body: Body, gmKm3S2: number, nearestKm: number, ...aliases: string[]): CentreFacts => ({
  body,
  gmKm3S2,
  nearestKm,
  aliases,
})

export const CENTRE_FACTS = {
  Sun: centre(Body.Sun, SUN_GM_KM3_S2, 690_000, '10'),
  Earth: centre(Body.Earth, 398_600.435, 6300, '399'),
  Moon: centre(Body.Moon, 4902.8, 1720, '301', 'LUNA'),
  Mercury: centre(Body.Mercury, 22_031.87, 2420, '199', '1', 'MERCURY BARYCENTER'),
  Venus: centre(Body.Venus, 324_858.59, 6030, '299', '2', 'VENUS BARYCENTER'),
  Mars: centre(Body.Mars, 42_828.37, 3350, '499', '4', 'MARS BARYCENTER'),
  Jupiter: centre(Body.Jupiter, 126_686_532, 66_000, '599', '5', 'JUPITER BARYCENTER'),
  Saturn: centre(Body.Saturn, 37_931_206, 53_500, '699', '6', 'SATURN BARYCENTER'),
  Uranus: centre(Body.Uranus, 5_793_951, 24_500, '799', '7', 'URANUS BARYCENTER'),
  Neptune: centre(Body.Neptune, 6_835_100, 24_000, '899', '8', 'NEPTUNE BARYCENTER'),
  // Its barycentre lies outside it.
  Pluto: centre(Body.Pluto, 975.5, 0, '999', '9', 'PLUTO BARYCENTER'),
  'Earth-Moon barycentre': centre(Body.EMB, 403_503.235, 0, '3', 'EMB', 'EARTH BARYCENTER', 'EARTH MOON'),
  'Solar system barycentre': centre(Body.SSB, SUN_GM_KM3_S2, 0, '0', 'SSB'),
}

export type Centre = keyof typeof CENTRE_FACTS
export const CENTRES = keysOf(CENTRE_FACTS)
export const CENTRE_CHOICES = "the Sun, the Moon, a planet, its barycentre or the solar system's"

const plain = (name: string): string =>
  name
    .toUpperCase()
    .replace(/[\s_-]/g, '')
    .replace('CENTRE', 'CENTER')

export const findCentre = (text: string): Centre | undefined =>
  CENTRES.find((name) => [name, ...CENTRE_FACTS[name].aliases].map(plain).includes(plain(text)))

/** From the Sun, in EME2000. */
export function centrePositionKm(name: Centre, timeS: number): Vec3 {
  // The very Earth that the link uses, so that the theory's error cancels for a path about it.
  if (name === 'Earth') return planetPositionKm(name, timeS)
  const { x, y, z } = HelioVector(CENTRE_FACTS[name].body, astroTime(timeS))
  return scale([x, y, z], AU_KM)
}

/** UT1 is taken as UTC. The library would estimate TT from it, and here it is known. */
export function astroTime(timeS: number): AstroTime {
  const time = new AstroTime((timeS - J2000_S) / DAY_S)
  time.tt = (utcToTtS(timeS) - J2000_S) / DAY_S
  return time
}
