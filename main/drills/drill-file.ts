/** Reads a drill file, and the files that it names, for one seed. docs/drills.md gives the form. */
import { z } from 'zod'
import { parseFault, splitWords } from '@shared/dictionary/command-text'
import { ARRAYS, MEMORIES } from '@shared/dictionary/hardware'
import { attempt, InputError, locating } from '@shared/input/errors'
import { parseCondition, type Condition } from '@shared/procedure/condition'
import { parseProcedure, readProcedureText, type Procedure } from '@shared/procedure/procedure'
import type { Scenario } from '@shared/records/scenario'
import { decodeProse, type UserFile } from '@shared/text/decode'
import { quote, requireName } from '@shared/text/names'
import { formatVersion, parsedBy, readYaml, settingsOf, wholeNumber } from '../exchange/yaml'
import { parseDuration, parseTime } from '@shared/time/utc'
import { scenarioSettings, shippedScenario } from '../simulation/scenarios'
import { drawSetting, withDrawn, type Drawn } from './draw'
import type { TablePlace } from './sound-tables'

const FORMAT_VERSION = 1
export const MAX_DRILL_BYTES = 100_000
const MAX_DRILL_S = 12 * 3600
const MAX_ITEMS = 20
/** Long enough that a passing swing of the signal cannot meet an objective. */
const DEFAULT_HOLD_S = 30

/** After the drill's start, or a UTC time. */
export type When = { afterS: number } | { timeS: number }
export const timeOfWhen = (when: When, startS: number): number =>
  'timeS' in when ? when.timeS : startS + when.afterS

function parseSpan(text: string): number {
  const durationS = Math.ceil(parseDuration(text))
  if (durationS > MAX_DRILL_S) throw new InputError(`may be ${MAX_DRILL_S / 3600}h at most`)
  return durationS
}

/** A year with another number before or after it. Some durations have that too, as in `1h 1200s`. */
const isDate = (text: string): boolean =>
  /\d{4}\D+\d|\d\D+\d{4}/.test(text) && attempt(() => parseDuration(text)).error !== undefined

const span = parsedBy(parseSpan)
const when = parsedBy((text): When =>
  isDate(text) ? { timeS: Math.floor(parseTime(text)) } : { afterS: parseSpan(text) },
)
const words = (maxLength: number): z.ZodType<string> =>
  parsedBy((text) => {
    if (text.trim() === '') throw new InputError('is empty')
    if (text.length > maxLength) throw new InputError(`may be ${maxLength} characters at most`)
    return text.trim()
  })
const listOf = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item, 'must be a list').max(MAX_ITEMS, `may have ${MAX_ITEMS} entries at most`)

const oneOrList = <Item>(what: string, parse: (text: string) => Item): z.ZodType<Item[]> =>
  z
    .union([z.string(), listOf(z.string()).min(1)], `must be ${what}, or a list of them`)
    .transform((texts, context) => {
      const parsed = z.array(parsedBy(parse)).safeParse([texts].flat())
      if (parsed.success) return parsed.data
      context.addIssue(parsed.error.issues[0]?.message ?? '')
      return z.NEVER
    })

const conditions = oneOrList('a condition', parseCondition)
const tablePlaces = oneOrList('a table', (text): TablePlace => {
  const [array = '', memory = '', extra] = splitWords(text)
  if (!memory || extra) throw new InputError('must be an array and a memory, such as BACK RAM')
  return { array: requireName(array, ARRAYS, 'array'), memory: requireName(memory, MEMORIES, 'memory') }
})

const hiddenFault = settingsOf({
  at: when,
  text: words(300),
  fault: parsedBy(parseFault).optional(),
  shows: conditions.optional(),
})
export type HiddenFault = z.output<typeof hiddenFault>

export type Objective = { text: string; conditions: Condition[] } & (
  | {
      kind: 'reach'
      by: When
      holdS: number
      /** A fault's number, or 0 for the start. */
      after: number
      /** Every entry of these tables must steer the real array well. */
      sound: TablePlace[]
    }
  | { kind: 'keep'; allowS: number }
)

const objective = settingsOf({
  text: words(200),
  reach: conditions.optional(),
  by: when.optional(),
  hold: span.optional(),
  after: wholeNumber(0, MAX_ITEMS).optional(),
  sound: tablePlaces.optional(),
  keep: conditions.optional(),
  allow: span.optional(),
}).transform(({ text, reach, by, hold, after, sound, keep, allow }, context): Objective => {
  if (reach && by && !keep && allow === undefined) {
    const holdS = hold ?? DEFAULT_HOLD_S
    return { kind: 'reach', text, conditions: reach, by, holdS, after: after ?? 1, sound: sound ?? [] }
  }
  if (keep && [reach, by, hold, after, sound].every((setting) => setting === undefined)) {
    return { kind: 'keep', text, conditions: keep, allowS: allow ?? 0 }
  }
  context.addIssue(
    'give "reach" and "by" (with "hold", "after" or "sound" if wanted), or else "keep" (with "allow")',
  )
  return z.NEVER
})

const settings = {
  version: formatVersion(FORMAT_VERSION).optional(),
  title: words(60),
  briefing: words(4000),
  lesson: words(4000).optional(),
  draw: z.unknown().optional(),
  setup: words(MAX_DRILL_BYTES).optional(),
  duration: span,
  faults: listOf(hiddenFault).default([]),
  objectives: listOf(objective).min(1, 'needs at least one'),
  hints: listOf(words(400)).default([]),
  solution: words(MAX_DRILL_BYTES),
}

export interface Drill {
  fileName: string
  seed: number
  drawn: Drawn
  title: string
  briefing: string
  lesson: string
  scenario: Scenario
  /** What the last shift did. The drill starts when it ends. */
  setup: Procedure | null
  durationS: number
  faults: HiddenFault[]
  objectives: Objective[]
  hints: string[]
  solution: Procedure
  solutionText: string
}

/** `readFile` gives a file that the drill names, or throws an InputError. */
export function readDrill(file: UserFile, readFile: (name: string) => UserFile, seed: number): Drill {
  return locating({ file: file.name }, () => {
    if (file.bytes.length > MAX_DRILL_BYTES) throw new InputError('a drill file may be 100 kB at most')
    const source = decodeProse(file.bytes)
    const first = readYaml(
      source,
      z.looseObject({
        version: formatVersion(FORMAT_VERSION).optional(),
        draw: drawSetting(seed).default({}),
        scenario: z.unknown().optional(),
      }),
    )
    const scenario = typeof first.scenario === 'string' ? parsedBy(shippedScenario) : scenarioSettings
    const {
      title,
      briefing,
      lesson = '',
      setup,
      duration,
      faults,
      objectives,
      hints,
      ...rest
    } = readYaml(withDrawn(source, first.draw), settingsOf({ ...settings, scenario }))
    for (const one of objectives) {
      if (one.kind !== 'reach' || one.after <= Math.max(1, faults.length)) continue
      throw new InputError(`there is no fault ${one.after} for ${quote(one.text)} to come after`)
    }
    const procedureOf = (name: string, text: string): Procedure =>
      parseProcedure(name, text, { readFile, requireScenario: refuseScenario })
    const isNamed = /^[^\n]+\.proc$/i.test(rest.solution)
    const solutionText = isNamed
      ? withDrawn(readProcedureText(readFile(rest.solution)), first.draw)
      : rest.solution
    const solution = procedureOf(isNamed ? rest.solution : `${file.name} (solution)`, solutionText)
    const cheat = solution.steps.find(({ step }) => step.kind === 'fault' || step.kind === 'clear')
    if (cheat) {
      throw new InputError('a solution may do only what the operator can', {
        file: solution.name,
        line: cheat.line,
      })
    }
    return {
      ...{ fileName: file.name, seed, drawn: first.draw, title, briefing, lesson },
      scenario: { ...rest.scenario, name: title, description: 'A drill', seed },
      setup: setup === undefined ? null : procedureOf(`${file.name} (setup)`, setup),
      ...{ durationS: duration, faults, objectives, hints, solution, solutionText },
    }
  })
}

function refuseScenario(): never {
  throw new InputError('the drill says where to start; remove SCENARIO')
}
