/** Small trajectory files, written from states whose truth is known in closed form. */
import { trajectoryAt } from '@main/navigation/trajectories/flown'
import { readTrajectoryFile } from '@main/navigation/trajectories/read'
import { textFile } from '../../../support/files'

export const AU_KM = 149_597_870.7
/** 2026-03-15T00:00:00Z, which is Julian date 2461114.5. */
export const START_S = Date.UTC(2026, 2, 15) / 1000
const START_JD = 2_461_114.5

/** A straight run at 30 km/s along +Y, from 1 AU on +X. */
export const straight = (afterS: number) => [AU_KM, 30 * afterS, 0, 0, 30, 0]

const epoch = (afterS: number) => new Date((START_S + afterS) * 1000).toISOString().slice(0, -1)

export function oemSegment(times: number[], stateAt = straight, metadata: Record<string, string> = {}) {
  const all = {
    OBJECT_NAME: 'PROBE',
    CENTER_NAME: 'SUN',
    REF_FRAME: 'EME2000',
    TIME_SYSTEM: 'UTC',
    START_TIME: epoch(times[0]),
    STOP_TIME: epoch(times.at(-1)),
    ...metadata,
  }
  return [
    'META_START',
    ...Object.entries(all).map(([key, value]) => `${key} = ${value}`),
    'META_STOP',
    ...times.map((afterS) => `${epoch(afterS)} ${stateAt(afterS).join(' ')}`),
  ].join('\n')
}

export const oem = (...segments: string[]) =>
  `CCSDS_OEM_VERS = 2.0\nCREATION_DATE = 2026-001T00:00:00\nORIGINATOR = TEST\n\n${segments.join('\n')}\n`

export function horizons({ header = {}, time = 'JDUT', csv = false, stateAt = straight } = {}) {
  const all = {
    'Target body name': 'Probe (spacecraft) (-1)     {source: test}',
    'Center body name': 'Sun (10)                    {source: DE441}',
    'Center-site name': 'BODY CENTER',
    'Output units': 'KM-S',
    'Output type': 'GEOMETRIC cartesian states',
    'Reference frame': 'ICRF',
    ...header,
  }
  const rows = [0, 1, 2].map((days) => {
    const [x, y, z, vx, vy, vz] = stateAt(days * 86_400).map((value) => value.toExponential(15).padStart(22))
    const [jd, date] = [(START_JD + days).toFixed(9), `A.D. 2026-Mar-${15 + days} 00:00:00.0000`]
    return csv
      ? `${[jd, date, x, y, z, vx, vy, vz].join(', ')},`
      : `${jd} = ${date}\n X =${x} Y =${y} Z =${z}\n VX=${vx} VY=${vy} VZ=${vz}\n LT= 1.0E+00 RG= 1.0E+00 RR= 0.0E+00`
  })
  return [
    ...Object.entries(all).map(([label, value]) => `${label.padEnd(16)}: ${value}`),
    csv ? `${time}, Calendar Date, X, Y, Z, VX, VY, VZ,` : `${time}\n   X     Y     Z\n   VX    VY    VZ`,
    '$$SOE',
    ...rows,
    '$$EOE\n',
  ].join('\n')
}

export const read = (text: string) => readTrajectoryFile(textFile('path.txt', text))
export const flown = (text: string, timeS?: number) => trajectoryAt(read(text), timeS)
export const distanceKm = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2])

/** The same message in XML. */
export function asXml(kvn: string) {
  const tag = (name: string, text: string) => `<${name}>${text}</${name}>`
  const names = ['EPOCH', 'X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT']
  const segments = kvn
    .trim()
    .split('META_START\n')
    .slice(1)
    .map((segment) => {
      const [metadata, rows] = segment
        .trim()
        .split('\nMETA_STOP\n')
        .map((part) => part.split('\n'))
      const states = rows.map((row) =>
        tag(
          'stateVector',
          row
            .split(' ')
            .map((text, at) => tag(names[at], text))
            .join(''),
        ),
      )
      const settings = metadata.map((line) => tag(...(line.split(' = ') as [string, string])))
      return tag('segment', `${tag('metadata', settings.join('\n'))}\n${tag('data', states.join('\n'))}`)
    })
  return `<?xml version="1.0"?>\n<oem id="CCSDS_OEM_VERS" version="2.0">${tag('body', segments.join('\n'))}</oem>\n`
}

/** A circular orbit in the XY plane. */
export const circle = (radiusKm: number, gmKm3S2: number) => (afterS: number) => {
  const rateRadS = Math.sqrt(gmKm3S2 / radiusKm ** 3)
  const [x, y] = [Math.cos, Math.sin].map((part) => radiusKm * part(rateRadS * afterS))
  return [x, y, 0, -y * rateRadS, x * rateRadS, 0]
}
