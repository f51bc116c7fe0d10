/** MESSENGER's flown path: conics fitted to the cruise, then Mercury's centre. */
import arcsCsv from '@resources/cruise-arcs.csv?raw'
import { MISSION_END_S, MISSION_START_S } from '@shared/time/mission'
import type { Vec3 } from '@shared/physics/vector'
import { numberCell, readSheet } from '@shared/text/sheet'
import { DAY_S, julianDateTdb, parseTime } from '@shared/time/utc'
import { conicPositionKm, type Conic } from './kepler'
import { planetPositionKm, type Trajectory } from './trajectory'

const ORBIT_INSERTION_JD = 2_455_638.54

const PLUS_Y_SPANS = [
  ['2004-08-03', '2005-03-08'],
  ['2005-06-14', '2005-09-07'],
  ['2006-03-08', '2006-06-21'],
].map(([from = '', to = '']) => ({ fromS: parseTime(from), toS: parseTime(to) }))

const ARCS = readSheet(arcsCsv, ['start_jd_tdb']).map((row): Conic & { startJd: number } => ({
  startJd: numberCell(row, 'start_jd_tdb'),
  semiMajorAxisKm: numberCell(row, 'a_km'),
  eccentricity: numberCell(row, 'e'),
  inclinationDeg: numberCell(row, 'i_deg'),
  nodeDeg: numberCell(row, 'node_deg'),
  periapsisDeg: numberCell(row, 'argp_deg'),
  meanAnomalyDeg: numberCell(row, 'mean_anomaly_deg'),
}))

function positionKm(timeS: number): Vec3 {
  const jd = julianDateTdb(timeS)
  if (jd >= ORBIT_INSERTION_JD) return planetPositionKm('Mercury', timeS)
  const arc = ARCS.reduce((found, next) => (next.startJd <= jd ? next : found))
  return conicPositionKm(arc, (jd - arc.startJd) * DAY_S)
}

export const MESSENGER: Trajectory = {
  name: "MESSENGER's mission",
  startS: MISSION_START_S,
  endS: MISSION_END_S,
  positionKm,
  sunAxisAt: (timeS) =>
    PLUS_Y_SPANS.some(({ fromS, toS }) => timeS >= fromS && timeS < toS) ? 'PLUS_Y' : 'MINUS_Y',
}
