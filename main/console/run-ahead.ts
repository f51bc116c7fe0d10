/** Runs the clock flat out to a goal, and stops it for an alarm. Both go only by what the ground has received. */
import type { ClockStop } from '@shared/api/clock'
import { alarmNamed } from '@shared/dictionary/limit-alarms'
import type { StandingAlarm } from '@shared/records/alarm'
import type { ClockHold } from './clock-hold'
import type { Pacer } from './pacer'

export interface Goal {
  /** What it runs to, as in "the next answer". */
  name: string
  /** When that is expected, if the ground can tell. */
  expectedS: number | null
  /** Asked after each cycle. It says what has happened once the goal is reached. */
  reached(): string | null
}

/** `stopped` is by a pause, a fault, a rewind or another run. */
export type Ending = 'reached' | 'alarm' | 'stopped'

interface Watched {
  readonly timeS: number
  readonly alarms: { readonly standing: StandingAlarm[] }
}

const isSame = (a: StandingAlarm, b: StandingAlarm): boolean =>
  a.id === b.id && a.count === b.count && a.level === b.level

export class RunAhead {
  /** The operator's choice outside drills, and in the drill in hand. */
  readonly pausesOnAlarm = { usually: false, inDrill: true }
  private run: { goal: Goal; fromS: number; ending: Ending } | null = null
  private lastStop: (ClockStop & { ground: Watched; timeS: number }) | null = null

  constructor(
    private readonly pacer: Pacer,
    private readonly hold: ClockHold,
    private readonly now: () => { ground: Watched; isDrill: boolean },
  ) {}

  get isPausingOnAlarm(): boolean {
    return this.pausesOnAlarm[this.now().isDrill ? 'inDrill' : 'usually']
  }

  get progress(): { name: string; fromS: number; expectedS: number | null } | null {
    const { run } = this
    return run && { name: run.goal.name, fromS: run.fromS, expectedS: run.goal.expectedS }
  }

  /** Why the clock stands where it does, until it moves. */
  get stop(): ClockStop | null {
    const { lastStop: stop } = this
    const { ground } = this.now()
    const holds = stop?.ground === ground && stop.timeS === ground.timeS && this.pacer.paused
    return holds ? { cause: stop.cause, text: stop.text } : null
  }

  /** It leaves the clock paused, unless `thenAsBefore` and it reaches its goal. It replaces any run under way. */
  async start(goal: Goal, thenAsBefore = false): Promise<Ending> {
    const goesOn = thenAsBefore && !this.pacer.paused && !this.run
    this.hold.pause()
    const run = (this.run = { goal, fromS: this.now().ground.timeS, ending: 'stopped' as Ending })
    await new Promise<void>((resolve) =>
      this.pacer.runFlatOut(() => {
        this.run = null
        resolve()
      }),
    )
    if (goesOn && run.ending === 'reached') this.pacer.run()
    return run.ending
  }

  /** For a new history, to which a goal does not carry over. */
  reset(): void {
    if (this.run) this.hold.pause()
    this.pausesOnAlarm.inDrill = true
  }

  /** Goes round every cycle, so that the clock stops in the very second at any speed. */
  watch(cycle: () => void): void {
    const { ground } = this.now()
    const before = !this.pacer.paused && this.isPausingOnAlarm ? ground.alarms.standing : null
    const { run } = this
    cycle()
    const raised =
      before &&
      ground.alarms.standing.filter(
        (alarm) => alarm.shelvedUntilS === null && !before.some((old) => isSame(old, alarm)),
      )
    const news = run?.goal.reached() ?? null
    if (run && news !== null) run.ending = 'reached'
    if (raised?.length) {
      if (run) run.ending = 'alarm'
      this.pause('alarm', raised.map(({ name }) => alarmNamed(name).title).join('; '))
    } else if (news !== null) this.pause('goal', news)
  }

  private pause(cause: ClockStop['cause'], text: string): void {
    const { ground } = this.now()
    this.hold.pause()
    this.lastStop = { cause, text, ground, timeS: ground.timeS }
  }
}
