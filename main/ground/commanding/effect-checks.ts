/** Compares housekeeping with what the dictionary says a command should show. */
import { definitionOf, type Command, type EffectCheck } from '@shared/dictionary/commands'
import type { Field, Value } from '@shared/dictionary/fields'
import { SIDES } from '@shared/dictionary/hardware'
import { PARAMETERS, type ParameterName, type ParameterReader } from '@shared/dictionary/telemetry'
import { formatValue } from '@shared/dictionary/values'
import { wrapDeg } from '@shared/physics/angles'
import { wordForTransponder } from '@shared/tables/phase-word'
import type { Run } from './runs'

/** A command that has run, and a housekeeping packet from then or later. */
export interface Sighting extends Pick<Run, 'command' | 'earliestS' | 'latestS'> {
  read: ParameterReader
  heardS: number
  /** For a commit: what the staging buffer held. */
  load: Command<'TBL_BEGIN'>['args'] | null
}

/** A switch is commanded in one pair of words and reported in another. */
const AS_FLAG: Record<string, string> = { ENABLED: 'YES', DISABLED: 'NO' }

function shown({ name, args }: Command): [ParameterName, string][] {
  const fill = (text: string): string =>
    text.replace(/\{(\w+)\}/g, (_, key: string) => String((args as Record<string, Value>)[key]))
  return Object.entries(definitionOf(name).shows ?? {}).map(([parameter, value]) => [
    fill(parameter) as ParameterName,
    fill(value),
  ])
}

function compare(name: ParameterName, wanted: Value, read: ParameterReader): string | null {
  const field: Field = PARAMETERS[name]
  const value = read(name)
  const expected = field.kind === 'number' ? Number(wanted) : (AS_FLAG[wanted] ?? wanted)
  if (value === expected) return null
  if (value === null) return `${name} is invalid, not ${formatValue(field, expected)}`
  // An angle is rounded in the packet, and −180° is +180°.
  const isAngle = field.kind === 'number' && field.format === 'circular'
  if (isAngle && Math.abs(wrapDeg(Number(value) - Number(expected))) < 10 ** -field.decimals) return null
  return `${name} is ${formatValue(field, value)}, not ${formatValue(field, expected)}`
}

const firstOf = (faults: (string | null)[]): string | null => faults.find((fault) => fault !== null) ?? null

/** A reset and a dump show in other ways than by a state. */
const CHECKS: Partial<Record<EffectCheck, (sighting: Sighting) => string | null>> = {
  WORD({ command, read }) {
    const { word } = (command as Command<'PAC_BYPASS_WORD'>).args
    return compare('PAC_WORD', wordForTransponder(word, read('XPDR_ACTIVE') ?? 'A'), read)
  },
  ECHOES({ command, read }) {
    // A return to G&C under an inhibit writes nothing yet.
    if (command.name === 'PAC_GNC' && read('PAC_INHIBIT_LEFT') !== 0) return null
    const powered = SIDES.filter((side) => read(`SSPA_${side}_MODE`) !== 'OFF')
    return firstOf(powered.map((side) => compare(`SSPA_${side}_ECHO`, read('PAC_WORD') ?? 0, read)))
  },
  ANSWERS({ command, read }) {
    const { sspa, mode } = (command as Command<'SSPA_SET'>).args
    const isSilent = mode !== 'OFF' && read(`SSPA_${sspa}_ANSWERING`) !== 'YES'
    return isSilent ? `SSPA ${sspa} does not answer on the bus` : null
  },
  COUNTDOWN({ command, earliestS, latestS, heardS, read }) {
    const { seconds } = (command as Command<'PAC_INHIBIT'>).args
    const leftIfRunAt = (runS: number): number => Math.max(0, runS + seconds - heardS)
    const leftS = read('PAC_INHIBIT_LEFT') ?? 0
    const fits = leftS >= leftIfRunAt(earliestS) && leftS <= leftIfRunAt(latestS)
    return fits ? null : `PAC_INHIBIT_LEFT is ${leftS}, not ${leftIfRunAt(latestS)}`
  },
  COMMITTED: ({ load, read }) =>
    load ? compare(`TBL_${load.table}_${load.memory}_CRC`, load.crc, read) : 'its load is not known',
}

export function hasEffect({ name }: Command): boolean {
  const { shows, checks } = definitionOf(name)
  return shows !== undefined || checks !== undefined
}

/** How the housekeeping falls short of the command's effect. Null when it shows all of it. */
export function shortfall(sighting: Sighting): string | null {
  const { command, read } = sighting
  return firstOf([
    ...shown(command).map(([name, wanted]) => compare(name, wanted, read)),
    ...(definitionOf(command.name).checks ?? []).map((check) => CHECKS[check]?.(sighting) ?? null),
  ])
}

/** Whether `later`, by running, can hide the effect of `earlier`. */
export function canOvertake(later: Command, earlier: Command): boolean {
  const hidden = shown(earlier).map(([name]) => name)
  if (shown(later).some(([name]) => hidden.includes(name))) return true
  const { checks = [] } = definitionOf(earlier.name)
  if (checks.includes('ECHOES')) return later.name === 'SSPA_SET' || later.name === 'XPDR_SELECT'
  if (earlier.name === 'TBL_BEGIN') return later.name === 'TBL_COMMIT' || later.name === 'TBL_ABORT'
  if (earlier.name === 'EEPROM_WRITE') return later.name === 'TBL_COMMIT'
  if (earlier.name === 'TBL_ABORT') return later.name === 'TBL_BEGIN'
  if (earlier.name === 'CDH_CLEAR_TAGS') return later.name === 'CDH_TIME_TAG'
  return later.name === earlier.name && hidden.length === 0
}
