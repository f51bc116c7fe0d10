/** The console's one plan. It lives in the data folder, so that every page sees it and a restart keeps it. */
import type { StoredPlan } from '@shared/api/methods/plan'
import { MAX_PLAN_ROWS, type PlanReview, type PlanView, type Row, type RowTiming } from '@shared/api/plan'
import { InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import type { MissionConsole } from '../console'
import { ProcedureRuns } from '../procedure-runs'
import { judgingLive, stillGround } from '../still-ground'
import { writePlan } from './as-procedure'
import { Release, viewOfRow } from './release'
import { lastNewsS, reviewingRows } from './review-rows'
import { retimed, type NewRow } from './rows'

const MAX_UNDOS = 50

type Timings = readonly (RowTiming & { id: number })[]

const idsOf = (rows: readonly Row[]): string => rows.map(({ id }) => id).join()

function requireSame(rows: readonly object[], seen: readonly object[]): void {
  if (JSON.stringify(rows) !== JSON.stringify(seen))
    throw new InputError('the plan has been changed meanwhile; review it again')
}

export class Planner {
  private flown: Release | null = null
  private undos: Row[][] = []

  constructor(private readonly desk: MissionConsole) {
    // What became of its rows belongs to the history that was left.
    desk.historyWatchers.add(() => (this.flown = null))
  }

  get rows(): Row[] {
    return this.desk.files.plan.content.rows
  }

  get view(): PlanView {
    const { desk, rows, undos } = this
    const release = desk.replay ? null : (this.release?.view ?? null)
    return { rows: rows.map(viewOfRow), release, canUndo: undos.length > 0, problem: desk.files.plan.problem }
  }

  /** A row without an id is given one. */
  edit(change: (rows: Row[]) => (Row | NewRow)[]): void {
    let before: Row[] = []
    this.update((plan) => {
      let { lastId } = plan
      const rows = change((before = plan.rows)).map((row) => ('id' in row ? row : { ...row, id: ++lastId }))
      if (rows.length > MAX_PLAN_ROWS)
        throw new InputError(`a plan may have ${MAX_PLAN_ROWS} rows, and this would have ${rows.length}`)
      // What cannot be written as a procedure could not be reviewed.
      if (rows.length > 0) writePlan(rows)
      return { ...plan, lastId, rows }
    })
    this.undos = [...this.undos, before].slice(-MAX_UNDOS)
  }

  undo(): void {
    const rows = this.undos.at(-1)
    if (!rows) throw new InputError('there is nothing to undo')
    this.update((plan) => ({ ...plan, rows }))
    this.undos.pop()
  }

  timed(rows: readonly Row[], timings: Timings): Row[] {
    return retimed(rows, timings, Math.ceil(this.desk.viewed.telemetry.delayS) + 1)
  }

  /**
   * Of the rows and the ground as they stand when it is asked for. A replay shows what the ground expected then, which
   * had no part of this plan in it.
   */
  reviewing(timings: Timings = [], untilS = 0): Sliced<PlanReview> {
    const { desk, release } = this
    const rows = [...(release?.ahead(desk.viewed.timeS) ?? []), ...this.timed(this.rows, timings)]
    return reviewingRows(stillGround(desk), desk.replay ? [] : rows, untilS)
  }

  /** Gives false, with nothing sent, if there is a finding that has not been approved. */
  *sending(seen: readonly Row[], approved: readonly string[]): Sliced<boolean> {
    const { desk, rows } = this
    desk.live()
    if (rows.length === 0) throw new InputError('the plan is empty')
    requireSame(rows.map(viewOfRow), seen.map(viewOfRow))
    if (this.release?.isUnderWay)
      throw new InputError('the last plan is still under way; wait for it, or stop it')
    const review = yield* judgingLive(desk, (ground) => reviewingRows(ground, rows))
    // Nothing yields from here on, so the review is of the moment of release.
    requireSame(this.rows, rows)
    const releasedS = desk.live().timeS
    const runs = ProcedureRuns.of(desk)
    const refused = review.findings.find(({ name }) => name === 'REFUSED')
    if (refused) throw new InputError(`nothing was released, because of ${refused.step}. ${refused.text}`)
    if (review.findings.some(({ key }) => !approved.includes(key))) return false
    const { procedure, lines } = writePlan(rows, { endS: lastNewsS(rows, review) })
    // The file is written first, so that no restart can find rows in the plan that have already left.
    const run = runs.startReviewed(procedure, () =>
      this.update((plan) => ({ ...plan, rows: [], release: { releasedS, rows } })),
    )
    this.flown = new Release(releasedS, rows, { ...run, lines, times: review.times })
    this.undos = []
    return true
  }

  putAway(takesBack: boolean): void {
    const { release } = this
    if (release?.isUnderWay) throw new InputError('the plan is still under way; wait for it, or stop it')
    this.update((plan) => {
      const rows = [...(takesBack ? (release?.unsent ?? []) : []), ...plan.rows]
      if (rows.length > MAX_PLAN_ROWS)
        throw new InputError(`a plan may have ${MAX_PLAN_ROWS} rows; remove some first`)
      return { ...plan, rows, release: null }
    })
    this.flown = null
    this.undos = []
  }

  private get release(): Release | null {
    const { flown } = this
    const kept = this.desk.files.plan.content.release
    if (flown && (flown.isUnderWay || (kept && idsOf(kept.rows) === idsOf(flown.rows)))) return flown
    return kept && new Release(kept.releasedS, kept.rows)
  }

  private update(change: (plan: StoredPlan) => StoredPlan): void {
    if (this.desk.replay) throw new InputError('a replay cannot change the plan; return to live first')
    this.desk.files.plan.update(change)
  }
}
