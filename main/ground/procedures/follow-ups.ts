/** A SEND can pass before its command's story is over. The report must not look better than the history. */
import type { StepResult } from '@shared/procedure/results'
import {
  describeOutcome,
  isPending,
  isSettled,
  runTimeS,
  storedIn,
  troubleOf,
  type CommandRecord,
} from '@shared/records/command'
import { DAY_S } from '@shared/time/utc'
import type { RunLog } from './log'
import { patienceS, type Observed } from './observer'

export interface Trouble {
  step: StepResult
  warning: string
}

interface Followed {
  step: StepResult
  record: CommandRecord
  isStrict: boolean
  /** What its step says of it so far. */
  warning: string | null
}

/** Whether a stored command was erased, and this command is what did it. */
function hasErased(eraser: CommandRecord, erased: CommandRecord): boolean {
  const later = storedIn(eraser.command)
  const { name, args } = later?.command ?? eraser.command
  const runS = runTimeS(eraser)
  if (erased.effect !== 'erased' || !erased.reason?.startsWith(name) || runS === null) return false
  const isAimed = name !== 'CDH_CANCEL_TAG' || (erased.stored?.tag ?? args.tag) === args.tag
  const erasingS = later?.timeS ?? runS
  const isInTime = erasingS <= Math.min(storedIn(erased.command)?.timeS ?? 0, erased.effectS ?? 0)
  return isAimed && isInTime && (later ? erasingS >= (runTimeS(erased) ?? Infinity) : eraser.id > erased.id)
}

export class FollowUps {
  /** Those that went wrong for good, in the order that the news came. */
  readonly definite: Trouble[] = []
  /** The first of those under STRICT. */
  strictTrouble: Trouble | null = null
  /** The command that each SEND sent. */
  readonly sent = new WeakMap<StepResult, CommandRecord>()
  private open: Followed[] = []
  /** The run's own commands that take stored ones away. */
  private readonly erasers: CommandRecord[] = []
  /** When the last step ended. A command that is stored for a later time is not due. */
  private endS: number | null = null

  constructor(
    private readonly ground: Observed,
    private readonly log: Pick<RunLog, 'warn'>,
  ) {}

  get openCount(): number {
    return this.open.length
  }

  /** Those that are due and have no definite end, once the steps are over. */
  doubts(strictOnly = false): Trouble[] {
    return this.open.flatMap(({ step, warning, isStrict }) =>
      warning !== null && (isStrict || !strictOnly) ? [{ step, warning }] : [],
    )
  }

  noteQueued(record: CommandRecord): void {
    const { name } = storedIn(record.command)?.command ?? record.command
    if (name === 'CDH_CANCEL_TAG' || name === 'CDH_CLEAR_TAGS') this.erasers.push(record)
  }

  add(step: StepResult, record: CommandRecord, isStrict: boolean): void {
    const followed = { step, record, isStrict, warning: null }
    this.sent.set(step, record)
    if (this.review(followed)) this.open.push(followed)
  }

  update(): void {
    this.open = this.open.filter((followed) => this.review(followed))
  }

  /** Null when more steps are to run after all. */
  stepsEndAt(endS: number | null): void {
    this.endS = endS
    this.update()
  }

  /** Whether news of a command that is due may still be expected. */
  awaitsNews(strictOnly = false): boolean {
    const { ground, endS } = this
    if (endS === null || this.open.length === 0) return false
    const hasWaited = (forS: number): boolean => ground.timeS >= ground.coverage.deadlineS(endS, forS)
    // Longer than the slowest dump, so this ends only a wait that nothing else would.
    if (hasWaited(DAY_S + 1)) return false
    const isHeard = !ground.telemetry.isStale('HOUSEKEEPING')
    const isEarly = !hasWaited(patienceS(ground))
    return this.open.some(({ record, isStrict }) => {
      if ((strictOnly && !isStrict) || isSettled(record) || !this.isDue(record)) return false
      return isEarly || isPending(record) || (isHeard && troubleOf(record) === null)
    })
  }

  private isDue({ effect, command }: CommandRecord): boolean {
    return this.endS !== null && (effect !== 'stored' || (storedIn(command)?.timeS ?? 0) <= this.endS)
  }

  private warningOf(record: CommandRecord): string | null {
    const trouble = troubleOf(record)
    // Until the end, a doubt is no news: a blind command's answer comes only with the link.
    if (!isSettled(record) && !this.isDue(record)) return null
    if (trouble !== null) return `Afterwards, ${trouble}`
    return isSettled(record) ? null : `What became of it is not known (${describeOutcome(record)})`
  }

  /** Gives whether it must still be followed. */
  private review(followed: Followed): boolean {
    const { step, record, isStrict } = followed
    if (this.endS === null && followed.warning === null && !isSettled(record)) return true
    const warning = this.warningOf(record)
    if (warning !== followed.warning) this.log.warn(step, warning, followed.warning)
    followed.warning = warning
    if (!isSettled(record)) return true
    if (warning !== null) this.definite.push({ step, warning })
    const isMeant = this.erasers.some((eraser) => hasErased(eraser, record))
    if (warning !== null && isStrict && !isMeant) this.strictTrouble ??= { step, warning }
    return false
  }
}
