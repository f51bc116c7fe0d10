/** What an OEM's keywords may say, in either of its forms. */
import { InputError } from '@shared/input/errors'
import { findName, listChoices, quote } from '@shared/text/names'
import { CENTRE_CHOICES, findCentre, type Centre } from './centres'
import { EARTH_FRAMES, type Frame } from './file-frames'
import { TIME_SCALES, type TimeScale } from './time-scales'

const VERSIONS = ['1.0', '2.0', '3.0']
/** Without spaces, hyphens or underscores. */
const FRAMES: [RegExp, Frame][] = [
  [/^(?:(?:EME|EMEJ|J)2000|MJ2000EQ|[IG]CR[FS]\d?)$/, 'EME2000'],
  [/^(?:ECLIPJ2000|MJ2000EC)$/, 'ECLIPJ2000'],
  [/^(?:B1950|EME1950|M50|FK4)$/, 'B1950'],
  [/^ECLIPB1950$/, 'ECLIPB1950'],
  [/^MOD(?:EARTH)?$/, 'MOD'],
  [/^TOD(?:EARTH)?$/, 'TOD'],
  [/^TEME(?:OFDATE)?$/, 'TEME'],
  [/^(?:ITR[FS]\d{0,4}|GRC|TDR|GTOD|PEF|EFG|ECEF|WGS84)$/, 'ITRF'],
]
const FRAME_CHOICES = 'EME2000, ICRF, GCRF, ECLIPJ2000, B1950, MOD, TOD, TEME or ITRF'

function unsupported(key: string, value: string, choices: string): never {
  throw new InputError(`${key} ${quote(value)} is not supported; use ${choices}`)
}

export class Metadata {
  private readonly texts = new Map<string, string>()
  private centre: Centre | undefined
  private frame: Frame | undefined
  private scale: TimeScale | undefined

  /** A value that is not supported is refused here, on its own line. */
  set(written: string, value: string): void {
    const key = written.toUpperCase().replace(/^USABLE/, 'USEABLE')
    if (key === 'CCSDS_OEM_VERS' && !VERSIONS.some((version) => Number(version) === Number(value)))
      unsupported(key, value, listChoices(VERSIONS))
    if (key === 'CENTER_NAME') this.centre = findCentre(value) ?? unsupported(key, value, CENTRE_CHOICES)
    if (key === 'TIME_SYSTEM')
      this.scale = findName(value, TIME_SCALES) ?? unsupported(key, value, listChoices(TIME_SCALES))
    if (key === 'REF_FRAME') {
      const name = value.toUpperCase().replace(/[\s_-]/g, '')
      this.frame =
        FRAMES.find(([pattern]) => pattern.test(name))?.[1] ?? unsupported(key, value, FRAME_CHOICES)
    }
    // Other keywords say nothing about the path, and are not kept.
    if (
      !/^(?:OBJECT_(?:NAME|ID)|CENTER_NAME|REF_FRAME(?:_EPOCH)?|TIME_SYSTEM|(?:USEABLE_)?ST(?:ART|OP)_TIME)$/.test(
        key,
      )
    )
      return
    const earlier = this.texts.get(key)
    if (earlier !== undefined && earlier !== value)
      throw new InputError(`${key} is given twice, as ${quote(earlier)} and ${quote(value)}`)
    this.texts.set(key, value)
  }

  get(key: string): string | undefined {
    return this.texts.get(key) || undefined
  }

  required(): { centre: Centre; frame: Frame; scale: TimeScale } {
    const { centre, frame, scale } = this
    if (!centre || !frame || !scale)
      throw new InputError(
        `the metadata has no ${frame ? (scale ? 'CENTER_NAME' : 'TIME_SYSTEM') : 'REF_FRAME'}`,
      )
    // Some programs mean the centre's own equator by these names.
    if (findName(frame, EARTH_FRAMES) && centre !== 'Earth') {
      const readings = "could mean Earth's equator or the centre's own"
      throw new InputError(
        `REF_FRAME ${this.get('REF_FRAME')} with CENTER_NAME ${this.get('CENTER_NAME')} ${readings}; use EME2000 or ICRF`,
      )
    }
    return { centre, frame, scale }
  }
}
