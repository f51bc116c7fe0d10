/** A whole procedure's hazards, for approval before it starts. */
import type { ListedHazard } from '@shared/api/procedures'
import { definitionOf } from '@shared/dictionary/commands'
import { significanceOf } from '@shared/dictionary/hazards'
import { atOnce, type Sliced } from '@shared/input/sliced'
import { holds, parametersOf } from '@shared/procedure/condition'
import { topLine, type PlacedStep } from '@shared/procedure/program'
import type { ArrayName } from '@shared/dictionary/hardware'
import type { PhaseTable } from '@shared/tables/phase-table'
import { counted } from '@shared/text/numbers'
import type { Basis } from '../forecast/basis'
import { checkUpload } from '../tables/check'
import { commandOf, judging, plan } from './hazards'
import { failedCheck } from './steps'

/** Each costs a forecast, and the clock waits meanwhile. */
export const MAX_LISTED_COMMANDS = 5000
/** Every way through this many IFs is tried. The fifth IF goes as the first did, and so on. */
const FREE_CHOICES = 4

/** Undefined unless it is settled before the run, as `IF $side == A` is by a PARAM. */
function knownTruth({ step, computed }: PlacedStep): boolean | undefined {
  if (step.kind !== 'if') return true
  return computed || parametersOf(step.condition).length > 0 ? undefined : holds(step.condition, () => null)
}

/** Bit n of `choices` says whether the nth open IF is false. */
function routeFrom(steps: readonly PlacedStep[], from: number, choices: number): PlacedStep[] {
  const route: PlacedStep[] = []
  for (let placed = steps[from], ifs = 0; placed;) {
    route.push(placed)
    const isTrue: boolean = knownTruth(placed) ?? ((choices >> (ifs++ % FREE_CHOICES)) & 1) === 0
    placed = steps[isTrue ? placed.next : (placed.branch ?? placed.next)]
  }
  return route
}

/** Each ON FAIL is taken by itself, since nothing says where the failure will come. */
function* routesOf(steps: readonly PlacedStep[], from: number): Generator<PlacedStep[]> {
  const recoveries = steps.flatMap(({ step, branch }) => (step.kind === 'onFail' && branch) || [])
  for (const start of [from, ...recoveries]) {
    let mostIfs = 0
    for (let choices = 0; choices < 2 ** Math.min(mostIfs, FREE_CHOICES); choices++) {
      const route = routeFrom(steps, start, choices)
      mostIfs = Math.max(mostIfs, route.filter((placed) => knownTruth(placed) === undefined).length)
      yield route
    }
  }
}

/** All that some way could come to. Steps only lead down, so one pass finds them. */
function reachable(steps: readonly PlacedStep[], from: number): PlacedStep[] {
  const places = new Set([from])
  return steps.filter((placed, at) => {
    const { step, next, branch = next } = placed
    // One above the start is armed all the same.
    if (step.kind === 'onFail' && (at < from || places.has(at))) places.add(branch)
    if (!places.has(at)) return false
    if (knownTruth(placed) !== false) places.add(next)
    if (knownTruth(placed) !== true) places.add(branch)
    return true
  })
}

class HazardList {
  private readonly listed = new Map<string, { hazard: ListedHazard; steps: Set<PlacedStep> }>()

  get hazards(): ListedHazard[] {
    return Array.from(this.listed.values(), ({ hazard, steps }) => ({ ...hazard, count: steps.size }))
  }

  add(placed: PlacedStep, name: string, consequence: string): void {
    const { frame, line, text } = placed
    const key = `${frame.caller ? `${topLine(placed)} ${frame.name} ` : ''}${line} ${name}`
    const entry = this.listed.get(key) ?? {
      hazard: { key, line: topLine(placed), text, consequence, count: 0 },
      steps: new Set(),
    }
    entry.steps.add(placed)
    this.listed.set(key, entry)
  }
}

function addTableChecks(list: HazardList, ground: Basis, steps: readonly PlacedStep[]): void {
  const verdicts = new Map<PhaseTable, Partial<Record<ArrayName, ReturnType<typeof checkUpload>>>>()
  for (const placed of steps) {
    const { step, table: words, statedArray, frame, computed } = placed
    if (step.kind !== 'upload' || !step.isChecked || !words || computed) continue
    const known = verdicts.get(words) ?? {}
    const { passed, text } = (known[step.array] ??= checkUpload(ground, {
      array: step.array,
      words,
      statedArray,
    }))
    verdicts.set(words, known)
    const fate = frame.isStrict ? ' The run will fail here, and send none of it.' : ''
    if (!passed) list.add(placed, 'TABLE_CHECK', failedCheck(text) + fate)
  }
}

function addComputed(list: HazardList, placed: PlacedStep): void {
  const { step } = placed
  if (step.kind !== 'send' && step.kind !== 'upload') return
  const { reason } = significanceOf(
    definitionOf(step.kind === 'send' ? step.command.name : 'EEPROM_WRITE').hazards,
  )
  if (reason)
    list.add(placed, 'COMPUTED', `Its values are computed, so it is judged only when sent. ${reason}`)
}

/** `from` is the place of the first step to run. The ground must stand still meanwhile. */
export function* listingHazards(
  ground: Basis,
  steps: readonly PlacedStep[],
  from = 0,
): Sliced<ListedHazard[]> {
  const list = new HazardList()
  const ahead = reachable(steps, from)
  const unjudged = new Set(ahead.filter(({ step, computed }) => !computed && commandOf(step, ground.timeS)))
  let allowance = MAX_LISTED_COMMANDS
  for (const route of routesOf(steps, from)) {
    if (allowance === 0) break
    const planned = plan(ground, route).slice(0, allowance)
    allowance -= planned.length
    for (const [placed, hazards] of yield* judging(ground, planned)) {
      unjudged.delete(placed)
      for (const { name, consequence } of hazards) list.add(placed, name, consequence)
    }
  }
  addTableChecks(list, ground, ahead)
  for (const placed of ahead) if (placed.computed) addComputed(list, placed)
  const [first] = unjudged
  if (first) {
    const rest = counted(unjudged.size, 'command')
    list.add(first, 'UNJUDGED', `This list leaves out ${rest}, from here on. Any hazards go into the report.`)
  }
  return list.hazards
}

export const listHazards = (...given: Parameters<typeof listingHazards>): ListedHazard[] =>
  atOnce(listingHazards(...given))
