/** MESSENGER's flown path: conics fitted to the cruise, then Mercury's centre or the orbit about it. */
import cruiseCsv from '@resources/cruise-arcs.csv?raw'
import orbitCsv from '@resources/mercury-arcs.csv?raw'
import { MISSION_END_S, MISSION_START_S } from '@shared/time/mission'
import { add } from '@shared/physics/vector'
import { numberCell, readSheet } from '@shared/text/sheet'
import { DAY_S, julianDateTdb, parseTime, UNIX_EPOCH_JD } from '@shared/time/utc'
import { conicPath, conicPositionKm, SUN_GM_KM3_S2, type Conic } from './kepler'
import { bodyKm } from './passes/bodies'
import { planetPositionKm } from './planets'
import { lastAtOrBefore } from './trajectories/interpolate'
import { utcToTtS } from './trajectories/time-scales'
import type { Leg, Trajectory } from './trajectory'

const ORBIT_INSERTION_JD = 2_455_638.54
const FIRST_ORBIT_JD = 2_455_644.5
const MERCURY_GM_KM3_S2 = 22_031.868_55

const PLUS_Y_SPANS = [
  ['2004-08-03', '2005-03-08'],
  ['2005-06-14', '2005-09-07'],
  ['2006-03-08', '2006-06-21'],
].map(([from = '', to = '']) => ({ fromS: parseTime(from), toS: parseTime(to) }))

interface Arc extends Leg {
  conic: Conic
  startJd: number
}

function readArcs(csv: string, centre: Leg['centre'], gmKm3S2: number): Arc[] {
  return readSheet(csv, ['start_jd_tdb']).map((row) => {
    const startJd = numberCell(row, 'start_jd_tdb')
    const conic = {
      semiMajorAxisKm: numberCell(row, 'a_km'),
      eccentricity: numberCell(row, 'e'),
      inclinationDeg: numberCell(row, 'i_deg'),
      nodeDeg: numberCell(row, 'node_deg'),
      periapsisDeg: numberCell(row, 'argp_deg'),
      meanAnomalyDeg: numberCell(row, 'mean_anomaly_deg'),
    }
    const path = conicPath(conic, gmKm3S2)
    const startTtS = (startJd - UNIX_EPOCH_JD) * DAY_S
    return { centre, conic, startJd, fromCentreKm: (ttS) => path(ttS - startTtS) }
  })
}

const arcAt = (arcs: Arc[], jd: number): Arc =>
  arcs[lastAtOrBefore(arcs.length, (at) => (arcs[at] as Arc).startJd, jd)] as Arc

const CRUISE_ARCS = readArcs(cruiseCsv, 'Sun', SUN_GM_KM3_S2)
/** Read when first flown, since most rehearsals do without. */
let orbitArcs: Arc[] | undefined

/** It counts as a path about the Sun, so the planet does not hide it. */
const AT_MERCURY: Leg = { centre: 'Sun', fromCentreKm: (ttS) => bodyKm('Mercury', ttS) }

export const MESSENGER: Trajectory = {
  name: "MESSENGER's mission",
  startS: MISSION_START_S,
  endS: MISSION_END_S,
  positionKm(timeS) {
    const jd = julianDateTdb(timeS)
    if (jd >= ORBIT_INSERTION_JD) return planetPositionKm('Mercury', timeS)
    const { conic, startJd } = arcAt(CRUISE_ARCS, jd)
    return conicPositionKm(conic, (jd - startJd) * DAY_S)
  },
  legAt(timeS) {
    const jd = julianDateTdb(timeS)
    return jd >= ORBIT_INSERTION_JD ? AT_MERCURY : arcAt(CRUISE_ARCS, jd)
  },
  sunAxisAt: (timeS) =>
    PLUS_Y_SPANS.some(({ fromS, toS }) => timeS >= fromS && timeS < toS) ? 'PLUS_Y' : 'MINUS_Y',
}

function legInOrbitAt(timeS: number): Leg {
  const jd = julianDateTdb(timeS)
  if (jd < FIRST_ORBIT_JD) return MESSENGER.legAt(timeS)
  return arcAt((orbitArcs ??= readArcs(orbitCsv, 'Mercury', MERCURY_GM_KM3_S2)), jd)
}

/** With the orbit about Mercury: a conic a day, fitted to the flown positions that PyMess lists (M. James, MIT licence). */
export const MESSENGER_IN_ORBIT: Trajectory = {
  ...MESSENGER,
  positionKm(timeS) {
    const { centre, fromCentreKm } = legInOrbitAt(timeS)
    const ttS = utcToTtS(timeS)
    return add(bodyKm(centre, ttS), fromCentreKm(ttS))
  },
  legAt: legInOrbitAt,
  breaksBetween: (fromS, toS) => legInOrbitAt(fromS) !== legInOrbitAt(toS),
}
