/** A scenario file's settings for tracks. */
import { z } from 'zod'
import { InputError } from '@shared/input/errors'
import { DSS_NUMBERS, MAX_SCIENCE_BPS, MAX_TRACKS, MAX_WEATHER, TRACK_PATTERNS } from '@shared/records/pass'
import type { Dss, Tracks } from '@shared/records/pass'
import { listChoices, quote } from '@shared/text/names'
import { readNumber } from '@shared/text/numbers'
import { nameFrom, parsedBy, settingsOf, timeSetting, wholeNumber } from '../exchange/yaml'

const dish = parsedBy((text): Dss => {
  const dss = DSS_NUMBERS.find((number) => String(number) === text.trim().replace(/^DSS[- ]?/i, ''))
  if (dss === undefined)
    throw new InputError(`must be ${listChoices(DSS_NUMBERS.map(String))}, not ${quote(text)}`)
  return dss
})

const trackList = z
  .array(
    settingsOf({ dss: dish, from: timeSetting, to: timeSetting }),
    'must be daily, continuous or a list of tracks',
  )
  .min(1, 'needs at least one track')
  .max(MAX_TRACKS, `may list ${MAX_TRACKS} tracks at most`)
  .transform((tracks) => tracks.map(({ dss, from, to }) => ({ dss, fromS: from, toS: to })))

/** Not a union, whose error could not say which track is wrong. */
const tracks = z.unknown().transform((given, context): Tracks => {
  const result = (typeof given === 'string' ? nameFrom(TRACK_PATTERNS) : trackList).safeParse(given)
  if (result.success) return result.data
  for (const issue of result.error.issues) context.addIssue({ ...issue })
  return z.NEVER
})

const weather = parsedBy((text) => {
  const value = readNumber(text)
  if (value !== undefined && value >= 0 && value <= MAX_WEATHER) return value
  throw new InputError(`must be a number from 0 to ${MAX_WEATHER}, not ${quote(text)}`)
})

export const TRACK_SETTINGS = {
  tracks: tracks.optional(),
  weather: weather.optional(),
  science_bps: wholeNumber(0, MAX_SCIENCE_BPS, 'bit/s').optional(),
}

export const NO_HARDLINE = 'a scenario with tracks has no hardline; use real or instant'

type Settings = Partial<Record<keyof typeof TRACK_SETTINGS | 'link' | 'station', unknown>>

export function checkTrackSettings(file: Settings, context: z.RefinementCtx): void {
  const refuse = (setting: keyof Settings, message: string): void => {
    if (file[setting] !== undefined) context.addIssue({ code: 'custom', path: [setting], message })
  }
  if (file.tracks === undefined) {
    refuse('weather', 'applies only to a scenario with tracks')
    refuse('science_bps', 'applies only to a scenario with tracks')
  } else {
    refuse('station', 'the tracks name the dishes; leave it out')
    if (file.link === 'hardline') refuse('link', NO_HARDLINE)
  }
}
