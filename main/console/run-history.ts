/** The procedure runs of the attempt in hand, as the archive has them at the moment on view. */
import { randomUUID } from 'node:crypto'
import type { RunView } from '@shared/api/procedures'
import { InputError } from '@shared/input/errors'
import type { RunResults } from '@shared/procedure/results'
import { KeptRun, keptStates, RunKeeper, type KeptState } from '../archive/runs'
import type { MissionConsole } from './console'

export class RunHistory {
  /** A run's id is apart from that of the same run in another attempt, where its story may differ. */
  private readonly epoch = randomUUID()
  private cached: { moment: number | null; states: KeptState[] } | null = null
  private opened: KeptRun | null = null

  /** Whatever the archive has under way was cut off, since a rehearsal is taken up with no tasks. */
  constructor(
    private readonly desk: Pick<
      MissionConsole,
      'history' | 'viewed' | 'replay' | 'rehearsal' | 'archive' | 'hold'
    >,
    cause: string,
  ) {
    const { archive, rehearsal, hold } = desk
    hold.guarded(() => RunKeeper.cutOff(archive, archive.line, rehearsal.timeS, `cut off by ${cause}`))
  }

  /** Oldest first. */
  get views(): RunView[] {
    return this.states.map((state) => ({ ...state, id: this.idOf(state.number), canGoOn: false }))
  }

  idOf(number: number): string {
    return `${this.epoch}/${number}`
  }

  /** For when a run has written something that the list must show. */
  forget(): void {
    this.cached = null
  }

  read(id: string): { text: string; run: RunResults } {
    const { desk } = this
    const state = this.states.find(({ number }) => this.idOf(number) === id)
    if (!state) throw new InputError('that run is not part of this attempt, at the moment on view')
    const opened = this.opened?.number === state.number ? this.opened : new KeptRun(state.number)
    this.opened = opened
    const { archive, line } = desk.history
    const run = opened.resultsAt(archive, line, desk.viewed.timeS, state)
    return { text: opened.text, run }
  }

  private get states(): KeptState[] {
    const moment = this.desk.replay?.timeS ?? null
    if (this.cached?.moment !== moment) {
      const { archive, line } = this.desk.history
      this.cached = { moment, states: keptStates(archive, line) }
    }
    return this.cached.states
  }
}
