/** The console's drill. It is kept in the rehearsal's archive, so it follows a rewind and outlives a restart. */
import { z } from 'zod'
import type { DrillView } from '@shared/api/drills'
import type { Debrief } from '@shared/drills/debrief'
import { isPassed } from '@shared/drills/objective'
import { attempt, InputError } from '@shared/input/errors'
import type { MissionConsole } from './console'
import { debriefOf } from '../drills/debrief'
import type { Drill } from '../drills/drill-file'
import { checkStart, setUp } from '../drills/flight'
import { readSource, sourceSchema, type DrillLibrary } from '../drills/drill-library'
import { objectiveViews, progressSchema, referee, type Progress } from '../drills/referee'

const KIND = 'drill'
const LOCK = "the instructor's controls are put away until the drill ends"

const keptSchema = z.object({ version: z.literal(1), id: z.string(), seed: z.int(), source: sourceSchema })

interface Run {
  id: string
  drill: Drill
  progress: Progress
  debrief?: Promise<Debrief>
}

export class DrillDesk {
  private run: Run | null = null

  constructor(
    private readonly desk: MissionConsole,
    private readonly library: DrillLibrary,
  ) {
    desk.historyWatchers.add(() => this.takeUp())
    this.takeUp()
  }

  /** If the drill is refused, the present rehearsal goes on. */
  start(id: string, seed: number): void {
    const { desk } = this
    const source = this.library.source(id)
    if (desk.rehearsal.isConnected)
      throw new InputError('a drill needs the simulator, and this console has none')
    const drill = readSource(source, seed)
    checkStart(drill)
    desk.start(drill.scenario)
    // A data folder that cannot be written is no reason to refuse a drill.
    attempt(() => desk.files.drillWorkbench.remove())
    desk.rehearsal.archive?.keep(KIND, { version: 1, id, seed, source })
    const run = { id, drill, progress: setUp(desk.rehearsal, drill) }
    this.save(run)
    this.follow(run)
    desk.pacer.speed = 1
    desk.pacer.run()
  }

  takeHint(): void {
    const run = this.running()
    if (run.progress.hintTimesS.length >= run.drill.hints.length)
      throw new InputError('there are no more hints')
    run.progress.hintTimesS.push(this.desk.rehearsal.timeS)
    this.save(run)
  }

  giveUp(): void {
    const run = this.running()
    Object.assign(run.progress, { endS: this.desk.rehearsal.timeS, isGivenUp: true })
    this.save(run)
  }

  debrief(): Promise<Debrief> {
    const { run } = this
    if (!run || run.progress.endS === null) throw new InputError('the debrief comes when a drill has ended')
    return (run.debrief ??= debriefOf(run.drill, { rehearsal: this.desk.rehearsal, progress: run.progress }))
  }

  get view(): DrillView | null {
    if (!this.run) return null
    const { id, drill, progress } = this.run
    return {
      id,
      seed: drill.seed,
      title: drill.title,
      briefing: drill.briefing,
      startS: progress.startS,
      limitS: progress.startS + drill.durationS,
      endS: progress.endS,
      objectives: objectiveViews(drill, progress, this.desk.rehearsal.timeS),
      hints: drill.hints.slice(0, progress.hintTimesS.length),
      hintsLeft: drill.hints.length - progress.hintTimesS.length,
    }
  }

  private running(): Run {
    if (this.run?.progress.endS !== null) throw new InputError('no drill is running')
    return this.run
  }

  /** Finds the drill, if any, on the line of history now in hand. */
  private takeUp(): void {
    this.run = null
    const { archive } = this.desk.history
    const kept = keptSchema.safeParse(archive.kept(KIND)).data
    const progress = progressSchema.safeParse(archive.records(KIND, archive.line)[0]).data
    const drill = kept && progress && attempt(() => readSource(kept.source, kept.seed)).value
    if (drill) this.follow({ id: kept.id, drill, progress })
  }

  private follow(run: Run): void {
    const { desk } = this
    this.run = run
    if (run.progress.endS !== null) return
    desk.instructorLock = LOCK
    desk.rehearsal.tasks.start(referee(desk.rehearsal, run.drill, run.progress, () => this.save(run)))
  }

  private save({ id, drill, progress }: Run): void {
    const { desk } = this
    const { timeS, ground } = desk.rehearsal
    ground.journal.record(KIND, timeS, { id: 1, timeS: progress.startS, value: progress })
    if (progress.endS === null) return
    desk.instructorLock = null
    desk.hold.pause()

    // A tick in the list is not worth stopping the rehearsal for.
    if (isPassed(objectiveViews(drill, progress, timeS))) attempt(() => this.library.markPassed(id))
  }
}
