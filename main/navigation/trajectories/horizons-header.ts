/** The lines above a JPL Horizons vector table, which say what its numbers mean. */
import { InputError } from '@shared/input/errors'
import { AU_KM } from '@shared/physics/link-budget'
import { quote } from '@shared/text/names'
import { DAY_S } from '@shared/time/utc'
import { CENTRE_CHOICES, findCentre, type Centre } from './centres'
import type { Frame } from './file-frames'
import type { TimeScale } from './time-scales'

export interface HorizonsHeader {
  name: string
  centre: Centre
  frame: Frame
  unitKm: number
  unitS: number
  scale: TimeScale
  /** Null for the plain form, in which a row takes several lines. */
  columns: string[] | null
  /** Whether a velocity follows the position in a plain row. */
  hasVelocity: boolean
}

const UNITS = [
  [/^KM-S\b/i, { unitKm: 1, unitS: 1 }],
  [/^KM-D\b/i, { unitKm: 1, unitS: DAY_S }],
  [/^AU-D\b/i, { unitKm: AU_KM, unitS: DAY_S }],
] as const
const FRAMES = [
  [/^(ICRF(\/J2000\.0)?|J2000(\.0)?)$/i, 'EME2000'],
  [/^Ecliptic of J2000(\.0)?$/i, 'ECLIPJ2000'],
  [/^(FK4\/)?B1950(\.0)?( Earth mean equator and equinox)?$|^FK4$/i, 'B1950'],
  [/^((FK4\/)?B1950(\.0)? )?Ecliptic of (FK4\/)?B1950(\.0)?$/i, 'ECLIPB1950'],
] as const
/** Old files name the frame ICRF/J2000.0 or FK4/B1950.0, and say on a line of its own whether the plane is the ecliptic. */
const OLD_PLANES = [
  [/^Earth Mean Equator and Equinox of Reference Epoch/i, false],
  [/^Ecliptic and Mean Equinox of Reference Epoch/i, true],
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
  /** The names below the column line of a plain table. */
  private labels = ''
  private isObserverTable = false

  take(line: string): void {
    if (/^JD/i.test(line) || /^Calendar Date/i.test(line)) this.columnLine = line
    if (/^V?X\s+V?Y\s+V?Z\b/i.test(line)) this.labels = `${line} ${this.labels.slice(0, 100)}`
    if (/^Date_+\(/.test(line)) this.isObserverTable = true
    const colon = line.indexOf(':')
    if (colon < 0) return
    const [value = ''] = line.slice(colon + 1).split('{')
    this.settings.set(line.slice(0, colon).trim().toLowerCase(), value.trim())
  }

  finish(): HorizonsHeader {
    const { settings, columnLine } = this
    if (this.isObserverTable)
      throw new InputError('this is an observer table, of angles in the sky; ask Horizons for a vector table')
    if (!settings.has('output type')) {
      throw new InputError(
        'the header has no "Output type" line; ask Horizons for a vector table, with its header',
      )
    }
    this.choose('Output type', [[/^GEOMETRIC cartesian/i, true]], 'a vector table of geometric states')
    const format = parseInt(settings.get('output format') ?? '')
    if (format === 5 || format === 6)
      throw new InputError(`table ${format} holds no positions; ask Horizons for table 1, 2, 3 or 4`)
    const centre = this.centre()
    if (settings.has('center-site name')) {
      this.choose('Center-site name', [[/^(BODY CENTER|GEOCENTRIC)/i, true]], "the body's centre")
    }
    const frames = 'the ICRF, B1950, or the ecliptic of either'
    let frame: Frame = this.choose('Reference frame', FRAMES, frames)
    for (const label of ['Coordinate systm', 'Coordinate system']) {
      if (!settings.has(label.toLowerCase())) continue
      const isEcliptic = this.choose(label, OLD_PLANES, frames)
      if (frame.endsWith('B1950')) frame = isEcliptic ? 'ECLIPB1950' : 'B1950'
      else frame = isEcliptic ? 'ECLIPJ2000' : 'EME2000'
    }
    const scale = SCALES.find(([pattern]) => pattern.test(columnLine))?.[1]
    if (!scale) throw new InputError("the table's first column must be JDTDB, JDTT or JDUT")
    return {
      name: settings.get('target body name') ?? '',
      centre,
      frame,
      ...this.choose<{ unitKm: number; unitS: number }>('Output units', UNITS, 'KM-S, KM-D or AU-D'),
      scale,
      columns: columnLine.includes(',')
        ? columnLine
            .replace(/^(JD\w+)\s+(?=Calendar)/i, '$1,')
            .split(',')
            .map((name) => name.trim().toUpperCase())
        : null,
      hasVelocity: this.labels === '' ? format !== 1 && format !== 4 : /VX/i.test(this.labels),
    }
  }

  /** By its name and its number together, since asteroids are numbered too. */
  private centre(): Centre {
    const value = this.settings.get('center body name')
    const [, name = '', number = ''] = /^([^(]*)\((\d+)\)/.exec(value ?? '') ?? []
    const centre = findCentre(name)
    const choices: Choices<Centre> = centre && centre === findCentre(number) ? [[/./, centre]] : []
    return this.choose('Center body name', choices, CENTRE_CHOICES)
  }

  private choose<Meaning>(label: string, choices: Choices<Meaning>, wanted: string): Meaning {
    const value = this.settings.get(label.toLowerCase())
    if (value === undefined) throw new InputError(`the header has no "${label}" line; keep the whole header`)
    const choice = choices.find(([pattern]) => pattern.test(value))
    if (!choice) throw new InputError(`${label} ${quote(value)} is not supported; ask Horizons for ${wanted}`)
    return choice[1]
  }
}
