/** Gets the sweep's words to the spacecraft on time, and takes them back. Nothing here waits for an answer. */
import type { Command, CommandName } from '@shared/dictionary/commands'
import { timeTagged } from '@shared/packets/command-packet'
import { DWELL_S } from '@shared/recalibration/sweep'
import { isPending, type CommandRecord } from '@shared/records/command'
import { confirmed } from '../commanding/confirm'
import { waitForNews } from '../coverage'
import type { Ground } from '../ground'
import { wait, type Task } from '../tasks'

export type SweepGround = Pick<
  Ground,
  | 'timeS'
  | 'link'
  | 'journal'
  | 'telemetry'
  | 'evidence'
  | 'coverage'
  | 'commanding'
  | 'timeTags'
  | 'tables'
  | 'apply'
>

const TO_GNC: Command = { name: 'PAC_GNC', args: {} }
/** Between the last stored step's arrival and the first one's time. */
const LEAD_S = 10
const RETURN_TRIES = 3
/** The return to G&C is stored twice, so that one lost packet cannot leave the beam in bypass. */
export const STORED_RETURNS = 2

const bypass = (word: number): Command => ({ name: 'PAC_BYPASS_WORD', args: { word } })
const send = (ground: SweepGround, command: Command): CommandRecord =>
  ground.commanding.send(command, 'recalibration')

/** When a sweep's steps run on board: the first at `firstS`, and the return to G&C at `endS`. */
export interface Schedule {
  firstS: number
  endS: number
  isStored: boolean
  /** Whether the store held nothing else when the sweep began. */
  hadStoreAlone: boolean
  /** The last command before the sweep's. */
  afterId: number
}

export function scheduleSteps(ground: SweepGround, stepCount: number): Schedule {
  const { commanding, telemetry } = ground
  const isStored = ground.link === 'real'
  const tags = Array<Command>(stepCount + STORED_RETURNS).fill(timeTagged(0, TO_GNC))
  const firstS = isStored ? commanding.arrivalS(...tags) + LEAD_S : ground.timeS + 1
  const unreported = commanding.records.filter(
    ({ onBoardS }) => !ground.evidence.follows(onBoardS ?? Infinity),
  )
  return {
    firstS,
    endS: firstS + stepCount * DWELL_S,
    isStored,
    hadStoreAlone: !telemetry.read('CDH_TAGS') && !unreported.some(storesForOthers),
    afterId: commanding.records.at(-1)?.id ?? 0,
  }
}

const storesForOthers = ({ command, origin }: CommandRecord): boolean =>
  command.name === 'CDH_TIME_TAG' && origin !== 'recalibration'

/** The return goes up first: whatever becomes of the ground after that, steering comes back. */
export function storeSteps(ground: SweepGround, { firstS, endS }: Schedule, words: number[]): void {
  send(ground, timeTagged(endS, TO_GNC))
  words.forEach((word, step) => send(ground, timeTagged(firstS + step * DWELL_S, bypass(word))))
  send(ground, timeTagged(endS, TO_GNC))
}

export function sendStep(ground: SweepGround, word: number): void {
  send(ground, bypass(word))
}

/** Withdraws the steps that have not run, and leaves other stored commands alone. */
export function* withdrawSteps(ground: SweepGround, schedule: Schedule): Task {
  const { commanding, telemetry, timeTags } = ground
  const since = commanding.records.filter(({ id }) => id > schedule.afterId)
  for (const { id, origin, status } of since) {
    if (origin === 'recalibration' && status === 'queued') ground.apply({ kind: 'cancel', id })
  }
  const isAhead = (timeS: number): boolean => timeS > ground.timeS + telemetry.delayS
  if (!schedule.isStored || !isAhead(schedule.endS)) return
  if (schedule.hadStoreAlone && !since.some(storesForOthers)) {
    send(ground, { name: 'CDH_CLEAR_TAGS', args: {} })
    return
  }
  // A step can be cancelled only by its number, which comes down in the list of stored commands.
  const cancelled = new Set<number>()
  function cancel(name: CommandName, fromS: number): void {
    for (const { tag, timeS, command } of timeTags.stored) {
      const isOurs = command?.name === name && timeS >= fromS && timeS <= schedule.endS
      if (!isOurs || !isAhead(timeS) || cancelled.has(tag)) continue
      cancelled.add(tag)
      send(ground, { name: 'CDH_CANCEL_TAG', args: { tag } })
    }
  }
  while (isAhead(schedule.endS)) {
    cancel('PAC_BYPASS_WORD', schedule.firstS)
    const isListWhole =
      !since.some(isPending) &&
      timeTags.stored.length >= (ground.evidence.readSince()('CDH_TAGS') ?? Infinity)
    if (isListWhole) return cancel('PAC_GNC', schedule.endS)
    yield
  }
}

/** Gives whether telemetry showed it. `storedForS` is the time of a stored return that should have done it already. */
export function* returnSteering(ground: SweepGround, storedForS: number | null): Task<boolean> {
  const { evidence, commanding, telemetry } = ground
  /** A step that could not be withdrawn would take steering away again. */
  const stepsLeft = (): number[] =>
    commanding
      .runs(evidence.madeS() + 1, Infinity)
      .filter(
        ({ record, command }) => record.origin === 'recalibration' && command.name === 'PAC_BYPASS_WORD',
      )
      .map(({ latestS }) => latestS)
  const isBack = (): boolean => evidence.readSince()('PAC_MODE') === 'GNC' && stepsLeft().length === 0
  if (storedForS !== null) {
    yield* waitForNews(ground, () => !evidence.doubt('PAC_MODE', storedForS), commanding.answerWaitS)
    if (evidence.follows(storedForS) && isBack()) return true
  }
  for (let tries = 0; tries < RETURN_TRIES; tries++) {
    if ((yield* confirmed(ground, send(ground, TO_GNC))) && isBack()) return true
    yield* wait(ground, Math.max(...stepsLeft()) - telemetry.delayS - ground.timeS)
  }
  return false
}
