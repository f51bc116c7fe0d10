/** Scenario files: the shipped ones, and a user's own in the same form. */
import { z } from 'zod'
import { InputError, locating } from '@shared/input/errors'
import { SUN_AXES } from '@shared/dictionary/hardware'
import { LINK_KINDS } from '@shared/physics/link'
import { MAX_RATE_BPS, MIN_RATE_BPS, STATION_NAMES } from '@shared/physics/link-budget'
import { DEFAULT_SCIENCE_BPS, DEFAULT_WEATHER } from '@shared/records/pass'
import {
  DEFAULT_SCENARIO,
  MAX_DESCRIPTION_LENGTH,
  MAX_NAME_LENGTH,
  MAX_SEED,
  type Scenario,
} from '@shared/records/scenario'
import { decodeProse, type UserFile } from '@shared/text/decode'
import { baseName, requireName } from '@shared/text/names'
import {
  formatVersion,
  nameFrom,
  parsedBy,
  readYaml,
  settingsOf,
  timeSetting,
  wholeNumber,
} from '../exchange/yaml'
import { checkTrackSettings, TRACK_SETTINGS } from './track-settings'

const FORMAT_VERSION = 1
export const MAX_SCENARIO_BYTES = 100_000

const shortText = (maxLength: number): z.ZodType<string> =>
  parsedBy((given) => {
    if (given.length > maxLength) throw new InputError(`may be ${maxLength} characters at most`)
    return given.trim()
  })

const scenarioFile = settingsOf({
  version: formatVersion(FORMAT_VERSION).optional(),
  name: shortText(MAX_NAME_LENGTH).optional(),
  description: shortText(MAX_DESCRIPTION_LENGTH).default(''),
  start: timeSetting,
  link: nameFrom(LINK_KINDS).optional(),
  station: nameFrom(STATION_NAMES).optional(),
  seed: wholeNumber(0, MAX_SEED).default(1),
  ski: nameFrom(['ENABLED', 'DISABLED']).default('ENABLED'),
  sun_axis: nameFrom(SUN_AXES).optional(),
  rate_bps: wholeNumber(MIN_RATE_BPS, MAX_RATE_BPS, 'bit/s').optional(),
  ...TRACK_SETTINGS,
}).superRefine(checkTrackSettings)

const toScenario = (file: z.output<typeof scenarioFile>, otherwiseNamed: string): Scenario => ({
  name: file.name || otherwiseNamed,
  description: file.description,
  startS: file.start,
  link: file.link ?? (file.tracks ? 'real' : 'instant'),
  station: file.station ?? '34M',
  seed: file.seed,
  skiEnabled: file.ski === 'ENABLED',
  sunAxis: file.sun_axis ?? null,
  rateBps: file.rate_bps ?? null,
  ...(file.tracks && {
    tracks: file.tracks,
    weather: file.weather ?? DEFAULT_WEATHER,
    scienceBps: file.science_bps ?? DEFAULT_SCIENCE_BPS,
  }),
})

/** For a file that holds a scenario among other things. */
export const scenarioSettings = scenarioFile.transform((file) => toScenario(file, 'custom'))

function parseScenario(fileName: string, text: string): Scenario {
  const stem = baseName(fileName).replace(/\.ya?ml$/i, '')
  return toScenario(readYaml(text, scenarioFile), stem.slice(0, MAX_NAME_LENGTH))
}

export function readScenarioFile({ name, bytes }: UserFile): Scenario {
  return locating({ file: name }, () => {
    if (bytes.length > MAX_SCENARIO_BYTES) throw new InputError('a scenario file may be 100 kB at most')
    const text = decodeProse(bytes)
    if (/^briefing\s*:/im.test(text))
      throw new InputError('this is a drill, not a scenario; open it on the Drills screen')
    return parseScenario(name, text)
  })
}

const shippedFiles = import.meta.glob<string>('@resources/scenarios/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** In date order. */
export const SHIPPED_SCENARIOS: Scenario[] = Object.entries(shippedFiles)
  .map(([path, text]) => parseScenario(path, text))
  .sort((a, b) => a.startS - b.startS)

export function shippedScenario(text: string = DEFAULT_SCENARIO): Scenario {
  const byName = Object.fromEntries(SHIPPED_SCENARIOS.map((scenario) => [scenario.name, scenario]))
  return byName[requireName(text, Object.keys(byName), 'scenario')] as Scenario
}

export type ScenarioChanges = Partial<Pick<Scenario, 'startS' | 'link' | 'seed' | 'station'>>

export function changeScenario(scenario: Scenario, changes: ScenarioChanges): Scenario {
  const {
    startS = scenario.startS,
    link = scenario.link,
    seed = scenario.seed,
    station = scenario.station,
  } = changes
  return { ...scenario, startS, link, seed, station }
}
