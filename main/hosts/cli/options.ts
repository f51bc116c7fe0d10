/** The options that say how a rehearsal starts, shared by every call that starts one. */
import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { number } from '@shared/dictionary/fields'
import { parseValue } from '@shared/dictionary/values'
import { attempt, InputError, locating } from '@shared/input/errors'
import { LINK_KINDS } from '@shared/physics/link'
import { MAX_SEED, type Scenario } from '@shared/records/scenario'
import { decodeText, type UserFile } from '@shared/text/decode'
import { findName, requireName } from '@shared/text/names'
import { lineOfSetting } from '../../exchange/yaml'
import { parseTime } from '@shared/time/utc'
import {
  changeScenario,
  MAX_SCENARIO_BYTES,
  readScenarioFile,
  SHIPPED_SCENARIOS,
  shippedScenario,
} from '../../simulation/scenarios'
import { initialState } from '../../simulation/state'
import { Ephemeris } from '../../navigation/ephemeris'
import { flownTrajectory } from '../../navigation/passes/schedule'
import { suggestedStartS, trajectoryAt } from '../../navigation/trajectories/flown'
import type { Trajectory } from '../../navigation/trajectory'
import { readUserFile } from './files'
import { loadTrajectory } from './trajectory-file'

export interface StartFlags {
  scenario?: string
  at?: string
  link?: string
  seed?: string
  trajectory?: string
}

export interface Start {
  scenario: Scenario
  trajectory?: Trajectory
}

export interface FoundScenario {
  scenario: Scenario
  /** A shipped scenario has none. */
  file?: UserFile
}

const SCENARIO_NAMES = SHIPPED_SCENARIOS.map(({ name }) => name)

export function withStartOptions(command: Command): Command {
  return command
    .option('--scenario <name|file>', `${SCENARIO_NAMES.join(', ')}, or a YAML file`)
    .option('--at <time>', 'start at this UTC time instead')
    .option('--link <kind>', LINK_KINDS.join(', '))
    .option('--trajectory <file>', 'fly this CCSDS OEM or JPL Horizons vector table')
    .option('--seed <n>', 'seed for all noise')
}

export function parseWholeNumber(flag: string, text: string, max: number): number {
  return Number(parseValue(flag, number('u32', flag, { max }), text))
}

/** A shipped scenario's name, or else the path of a file. */
export function findScenario(nameOrPath: string | undefined): FoundScenario {
  const isFile = (text: string): boolean =>
    !findName(text, SCENARIO_NAMES) && (/[\\/.]/.test(text) || existsSync(text))
  if (nameOrPath === undefined || !isFile(nameOrPath)) return { scenario: shippedScenario(nameOrPath) }
  const file = readUserFile(nameOrPath, MAX_SCENARIO_BYTES)
  return { scenario: readScenarioFile(file), file }
}

/** `otherwise` is where to start when `--scenario` is not given. */
export async function resolveStart(
  flags: StartFlags,
  otherwise = findScenario(undefined),
  stop?: AbortSignal,
): Promise<Start> {
  const { scenario: named, file } = flags.scenario === undefined ? otherwise : findScenario(flags.scenario)
  const start = await withFlags(named, flags, stop)
  // Whether a scenario can start depends on its trajectory, so its file alone could not be refused for that.
  const { error } = attempt(() =>
    initialState(start.scenario, new Ephemeris(flownTrajectory(start.scenario, start.trajectory))),
  )
  if (!error) return start
  const { field = '' } = error.place
  if (field === 'link') throw new InputError(error.reason, { file: '--link' })
  if (!file && field === 'tracks') throw new InputError(error.reason, { file: '--trajectory' })
  if (!file || (field === 'start' && flags.at !== undefined))
    throw new InputError(error.reason, { file: '--at' })
  const line = lineOfSetting(decodeText(file.bytes), field)
  throw new InputError(error.reason, { file: file.name, ...(line && { line }) })
}

async function withFlags(
  named: Scenario,
  { at, link, seed, trajectory: path }: StartFlags,
  stop?: AbortSignal,
): Promise<Start> {
  const scenario = changeScenario(named, {
    startS: at === undefined ? undefined : locating({ file: '--at' }, () => Math.floor(parseTime(at))),
    link: link === undefined ? undefined : requireName(link, LINK_KINDS, 'link'),
    seed: seed === undefined ? undefined : parseWholeNumber('--seed', seed, MAX_SEED),
  })
  if (path === undefined) return { scenario }
  const table = await loadTrajectory(path, stop)
  // A shipped scenario's date is MESSENGER's and gives way. A date that the user chose never does.
  const isShipped = SHIPPED_SCENARIOS.includes(named)
  const startS = isShipped && at === undefined ? suggestedStartS(table, scenario.startS) : scenario.startS
  return {
    scenario: { ...scenario, startS, ...(isShipped && { name: table.name, description: '' }) },
    trajectory: locating({ file: path }, () => trajectoryAt(table, startS)),
  }
}
