/** The options that say how a rehearsal starts, shared by every call that starts one. */
import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { MAX_TRAJECTORY_BYTES } from '@shared/api/exchange'
import { number } from '@shared/dictionary/fields'
import { parseValue } from '@shared/dictionary/values'
import { locating } from '@shared/errors'
import { LINK_KINDS } from '@shared/link'
import { MAX_SEED, type Scenario } from '@shared/scenario'
import { findName, requireName } from '@shared/text/names'
import { parseTime } from '@shared/time'
import {
  changeScenario,
  MAX_SCENARIO_BYTES,
  readScenarioFile,
  SHIPPED_SCENARIOS,
  shippedScenario,
} from '../../simulation/scenarios'
import { suggestedStartS, trajectoryAt } from '../../world/trajectories/flown'
import { readTrajectoryFile } from '../../world/trajectories/read'
import type { Trajectory } from '../../world/trajectory'
import { readUserFile } from './files'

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
export function findScenario(nameOrPath: string | undefined): Scenario {
  const isFile = (text: string): boolean =>
    !findName(text, SCENARIO_NAMES) && (/[\\/.]/.test(text) || existsSync(text))
  if (nameOrPath === undefined || !isFile(nameOrPath)) return shippedScenario(nameOrPath)
  return readScenarioFile(readUserFile(nameOrPath, MAX_SCENARIO_BYTES))
}

/** `otherwise` is where to start when `--scenario` is not given. */
export function resolveStart(flags: StartFlags, otherwise = shippedScenario()): Start {
  const { at, link, seed, trajectory: path } = flags
  const named = flags.scenario === undefined ? otherwise : findScenario(flags.scenario)
  const scenario = changeScenario(named, {
    startS: at === undefined ? undefined : locating({ file: '--at' }, () => Math.floor(parseTime(at))),
    link: link === undefined ? undefined : requireName(link, LINK_KINDS, 'link'),
    seed: seed === undefined ? undefined : parseWholeNumber('--seed', seed, MAX_SEED),
  })
  if (path === undefined) return { scenario }
  const table = readTrajectoryFile(readUserFile(path, MAX_TRAJECTORY_BYTES))
  // A shipped scenario's date is MESSENGER's and gives way. A date that the user chose never does.
  const isShipped = SHIPPED_SCENARIOS.includes(named)
  const startS = isShipped && at === undefined ? suggestedStartS(table, scenario.startS) : scenario.startS
  return {
    scenario: { ...scenario, startS, ...(isShipped && { name: table.name, description: '' }) },
    trajectory: locating({ file: path }, () => trajectoryAt(table, startS)),
  }
}
