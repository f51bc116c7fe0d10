/** The lines above a JPL Horizons vector table, which say what its numbers mean. */
import { InputError } from '@shared/input/errors'
import { AU_KM } from '@shared/physics/link-budget'
import { quote } from '@shared/text/names'
import { DAY_S } from '@shared/time/utc'
import type { Centre, Plane } from './state-table'
import type { TimeScale } from './time-scales'

export interface HorizonsHeader {
  name: string
  centre: Centre
  plane: Plane
  unitKm: number
  unitS: number
  scale: TimeScale
  /** Null for the plain form, in which a row takes several lines. */
  columns: string[] | null
}

const UNITS = [
  [/^KM-S\b/i, { unitKm: 1, unitS: 1 }],
  [/^KM-D\b/i, { unitKm: 1, unitS: DAY_S }],
  [/^AU-D\b/i, { unitKm: AU_KM, unitS: DAY_S }],
] as const
const CENTRE_NAMES = [
  [/^Sun \(10\)/i, 'Sun'],
  [/^Earth \(399\)/i, 'Earth'],
] as const
const FRAMES = [
  [/^(ICRF(\/J2000\.0)?|J2000(\.0)?)$/i, 'equator'],
  [/^Ecliptic of J2000(\.0)?$/i, 'ecliptic'],
] as const
/** Old files name the frame ICRF/J2000.0, and give the plane on a line of its own. */
const OLD_PLANES = [
  [/^Earth Mean Equator and Equinox of Reference Epoch/i, 'equator'],
  [/^Ecliptic and Mean Equinox of Reference Epoch/i, 'ecliptic'],
] as const
/** Since 1962, Horizons means UTC by UT. */
const SCALES = [
  [/^JD ?(TDB|CT)\b/i, 'TDB'],
  [/^JD ?TT\b/i, 'TT'],
  [/^JD ?UTC?\b/i, 'UTC'],
] as const

type Choices<Meaning> = readonly (readonly [RegExp, Meaning])[]

export class HeaderReader {
  private readonly settings = new Map<string, string>()
  private columnLine = ''

  take(line: string): void {
    if (/^JD/i.test(line) || /^Calendar Date/i.test(line)) this.columnLine = line
    const colon = line.indexOf(':')
    if (colon < 0) return
    const [value = ''] = line.slice(colon + 1).split('{')
    this.settings.set(line.slice(0, colon).trim().toLowerCase(), value.trim())
  }

  finish(): HorizonsHeader {
    const { settings, columnLine } = this
    if (!settings.has('output type')) {
      throw new InputError(
        'the header has no "Output type" line; ask Horizons for a vector table, with its header',
      )
    }
    this.choose('Output type', [[/^GEOMETRIC cartesian/i, true]], 'a vector table of geometric states')
    const centre = this.choose('Center body name', CENTRE_NAMES, 'the Sun (500@10) or Earth (500@399)')
    if (settings.has('center-site name')) {
      this.choose('Center-site name', [[/^(BODY CENTER|GEOCENTRIC)/i, true]], "the body's centre")
    }
    const frames = 'ICRF or the ecliptic of J2000.0'
    let plane: Plane = this.choose('Reference frame', FRAMES, frames)
    for (const label of ['Coordinate systm', 'Coordinate system']) {
      if (settings.has(label.toLowerCase())) plane = this.choose(label, OLD_PLANES, frames)
    }
    const scale = SCALES.find(([pattern]) => pattern.test(columnLine))?.[1]
    if (!scale) throw new InputError("the table's first column must be JDTDB, JDTT or JDUT")
    return {
      name: settings.get('target body name') ?? '',
      centre,
      plane,
      ...this.choose<{ unitKm: number; unitS: number }>('Output units', UNITS, 'KM-S, KM-D or AU-D'),
      scale,
      columns: columnLine.includes(',')
        ? columnLine.split(',').map((name) => name.trim().toUpperCase())
        : null,
    }
  }

  private choose<Meaning>(label: string, choices: Choices<Meaning>, wanted: string): Meaning {
    const value = this.settings.get(label.toLowerCase())
    if (value === undefined) throw new InputError(`the header has no "${label}" line; keep the whole header`)
    const choice = choices.find(([pattern]) => pattern.test(value))
    if (!choice) throw new InputError(`${label} ${quote(value)} is not supported; ask Horizons for ${wanted}`)
    return choice[1]
  }
}
