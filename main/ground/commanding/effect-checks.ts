/** Compares telemetry with what the dictionary says a command should show. */
import { definitionOf, type Command, type EffectCheck } from '@shared/dictionary/commands'
import type { Field, Value } from '@shared/dictionary/fields'
import { PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { formatValue } from '@shared/dictionary/values'
import { SIDES } from '@shared/dictionary/hardware'
import { wrapDeg } from '@shared/physics/angles'
import { wordForTransponder } from '@shared/tables/phase-word'
import { formatWord } from '@shared/text/numbers'
import type { Ground } from '../ground'
import type { Load } from '../forecast/outlook'

/** A command that has run, with what must be remembered from before it did. */
export interface Expectation {
  command: Command
  /** It ran between these times. */
  earliestS: number
  latestS: number
  resets: number
  load: Load | null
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

function compare(name: ParameterName, wanted: Value, ground: Ground): string | null {
  const field: Field = PARAMETERS[name]
  const value = ground.telemetry.read(name)
  const expected = field.kind === 'number' ? Number(wanted) : (AS_FLAG[wanted] ?? wanted)
  if (value === expected) return null
  // An angle is rounded in the packet, and −180° is +180°.
  const isAngle = field.kind === 'number' && field.format === 'circular' && value !== null
  if (isAngle && Math.abs(wrapDeg(Number(value) - Number(expected))) < 10 ** -field.decimals) return null
  return `${name} is ${value === null ? 'invalid' : formatValue(field, value)}, not ${formatValue(field, expected)}`
}

type Check = (expectation: Expectation, ground: Ground) => string | null
const firstOf = (faults: (string | null)[]): string | null => faults.find((fault) => fault !== null) ?? null

const CHECKS: Record<EffectCheck, Check> = {
  WORD({ command: { name, args } }, ground) {
    const transponder = ground.telemetry.read('XPDR_ACTIVE') ?? 'A'
    return name === 'PAC_BYPASS_WORD'
      ? compare('PAC_WORD', wordForTransponder(args.word, transponder), ground)
      : null
  },
  ECHOES({ command }, ground) {
    const { read } = ground.telemetry
    // A return to G&C under an inhibit writes nothing yet.
    if (command.name === 'PAC_GNC' && read('PAC_INHIBIT_LEFT') !== 0) return null
    const powered = SIDES.filter((side) => read(`SSPA_${side}_MODE`) !== 'OFF')
    return firstOf(powered.map((side) => compare(`SSPA_${side}_ECHO`, read('PAC_WORD') ?? 0, ground)))
  },
  ANSWERS: ({ command: { name, args } }, { telemetry }) =>
    name === 'SSPA_SET' && args.mode !== 'OFF' && telemetry.read(`SSPA_${args.sspa}_ANSWERING`) !== 'YES'
      ? `SSPA ${args.sspa} does not answer on the bus`
      : null,
  COUNTDOWN({ command: { name, args }, earliestS, latestS }, { telemetry }) {
    if (name !== 'PAC_INHIBIT') return null
    const leftIfRunAt = (runS: number): number =>
      Math.max(0, runS + args.seconds - telemetry.packetTimeS('HOUSEKEEPING'))
    const leftS = telemetry.read('PAC_INHIBIT_LEFT') ?? 0
    const fits = leftS >= leftIfRunAt(earliestS) && leftS <= leftIfRunAt(latestS)
    return fits ? null : `PAC_INHIBIT_LEFT is ${leftS}, not ${leftIfRunAt(latestS)}`
  },
  REBOOTED: ({ resets }, { telemetry }) =>
    telemetry.read('CDH_RESETS') === resets ? `CDH_RESETS is still ${resets}` : null,
  COMMITTED: ({ load }, ground) =>
    load
      ? compare(`TBL_${load.table}_${load.memory}_CRC`, load.crc, ground)
      : compare('TBL_STATE', 'IDLE', ground),
  DUMPED({ command: { name, args }, earliestS }, { tables }) {
    const dump = name === 'TBL_DUMP' ? tables.lastDump(args.table, args.memory) : null
    if (!dump || dump.timeS < earliestS) return 'no dump came'
    return dump.words.includes(null) ? `only part of the dump with CRC ${formatWord(dump.crc)} came` : null
  },
}

export function hasEffect({ name }: Command): boolean {
  const { shows, checks } = definitionOf(name)
  return shows !== undefined || checks !== undefined
}

/** How the latest telemetry falls short of the command's effect. Null when it shows all of it. */
export function shortfall(expectation: Expectation, ground: Ground): string | null {
  const { command } = expectation
  return firstOf([
    ...shown(command).map(([name, wanted]) => compare(name, wanted, ground)),
    ...(definitionOf(command.name).checks ?? []).map((check) => CHECKS[check](expectation, ground)),
  ])
}

/** Whether `later`, by running, can hide the effect of `earlier`. */
export function canOvertake(later: Command, earlier: Command): boolean {
  const hidden = shown(earlier).map(([name]) => name)
  if (later.name === 'CDH_RESET' || shown(later).some(([name]) => hidden.includes(name))) return true
  const { checks = [] } = definitionOf(earlier.name)
  if (checks.includes('ECHOES')) return later.name === 'SSPA_SET' || later.name === 'XPDR_SELECT'
  if (earlier.name === 'TBL_BEGIN' || earlier.name === 'EEPROM_WRITE')
    return /^TBL_(COMMIT|ABORT)$/.test(later.name)
  if (earlier.name === 'TBL_ABORT') return later.name === 'TBL_BEGIN'
  if (earlier.name === 'CDH_CLEAR_TAGS') return later.name === 'CDH_TIME_TAG'
  return later.name === earlier.name && hidden.length === 0
}
