/** The running console: the rehearsal in hand, its clock, and the moment that the screens show. */
import { randomUUID } from 'node:crypto'
import type { RehearsalEntry } from '@shared/api/archive'
import { InputError, messageOf } from '@shared/input/errors'
import { atOnce, type Sliced } from '@shared/input/sliced'
import type { Scenario } from '@shared/records/scenario'
import { IN_MEMORY, type Archive } from '../archive/archive'
import { lineUntil, type Line } from '../archive/database'
import { StorageError } from '../archive/faults'
import type { Ground } from '../ground/ground'
import type { Trajectory } from '../navigation/trajectory'
import { ClockHold } from './clock-hold'
import { RehearsalLibrary } from '../library/rehearsals'
import { openUserFiles, type UserFiles } from '../library/user-files'
import { LongWork } from './long-work'
import { Pacer } from './pacer'
import { closingOnError, Rehearsal, type FarEnd } from '../rehearsal/rehearsal'
import { Replay } from './replay'
import { RunAhead } from './run-ahead'

/** A crash loses at most this much telemetry, by the wall clock. */
const FLUSH_PERIOD_MS = 400

export class MissionConsole {
  readonly pacer = new Pacer(
    () => this.runCycle(),
    () => this.changed(),
  )
  readonly hold = new ClockHold(
    this.pacer,
    () => (this.isHomeless ? this.library.folder : this.archive.path),
    () => this.changed(),
  )
  readonly runAhead: RunAhead = new RunAhead(this.pacer, this.hold, () => ({
    ground: this.rehearsal.ground,
    isDrill: this.instructorLock !== null,
  }))
  readonly longWork = new LongWork(() => this.changed())
  /** Each is told of every cycle's telemetry. */
  readonly telemetryTaps = new Set<(packets: Uint8Array[]) => void>()
  /** Told when anything on screen may have changed. */
  readonly watchers = new Set<() => void>()
  /** Told once `rehearsal` is a new object, with a new ground and no tasks. */
  readonly historyWatchers = new Set<() => void>()
  readonly library: RehearsalLibrary
  /** Null unless the operator is looking back. */
  replayer: Replay | null = null
  /** Why the instructor's controls are out of reach, as they are during a drill. */
  instructorLock: string | null = null
  /** Changes whenever the history on view is replaced, by another rehearsal or a rewind. */
  historyId = randomUUID()
  /** The last rehearsal worth resuming, offered when the console opens on a new one. */
  resumeOffer: RehearsalEntry | null = null

  /** The disk would not take a new archive when the console opened, so it is in memory until the disk will. */
  private isHomeless = false
  private readonly flushTimer = setInterval(() => this.save(), FLUSH_PERIOD_MS)

  private constructor(
    readonly dataFolder: string,
    private current: Rehearsal,
    readonly files = openUserFiles(dataFolder),
  ) {
    this.library = new RehearsalLibrary(dataFolder)
    this.files.folder.watch(() => this.changed())
    if (current.isOver) this.replayAt(current.timeS)
  }

  /** The clock starts paused. `open` is given the path for the first rehearsal's archive. */
  static open(
    dataFolder: string,
    open: (archivePath: string) => Rehearsal,
    files?: UserFiles,
  ): MissionConsole {
    let desk: MissionConsole
    try {
      desk = new MissionConsole(dataFolder, open(new RehearsalLibrary(dataFolder).newPath()), files)
    } catch (error) {
      if (!(error instanceof StorageError)) throw error
      desk = new MissionConsole(dataFolder, open(IN_MEMORY), files)
      desk.isHomeless = true
      desk.save()
    }
    desk.hold.guarded(() => (desk.resumeOffer = desk.library.tidy(desk.archive)))
    return desk
  }

  /** Opens on that archive, or on the last rehearsal in the folder, paused where it stopped. */
  static *resuming(
    dataFolder: string,
    archivePath = new RehearsalLibrary(dataFolder).lastPath(),
    files?: UserFiles,
  ): Sliced<MissionConsole> {
    return new MissionConsole(dataFolder, yield* Rehearsal.resuming(archivePath), files)
  }

  static resume(dataFolder: string, archivePath?: string): MissionConsole {
    return atOnce(MissionConsole.resuming(dataFolder, archivePath))
  }

  get rehearsal(): Rehearsal {
    return this.current
  }

  /** As last flushed. Use `history` to read the newest. */
  get archive(): Archive {
    if (!this.current.archive) throw new Error('a console needs an archive')
    return this.current.archive
  }

  /** The ground as it stood at a past moment, while the operator looks back. */
  get replay(): Ground | null {
    return this.replayer?.ground ?? null
  }

  /** What every view reads: the live ground, or the replay's. */
  get viewed(): Ground {
    return this.replay ?? this.rehearsal.ground
  }

  /** The archive with everything so far written to it, and the line of history up to the moment on view. */
  get history(): { archive: Archive; line: Line } {
    if (!this.hold.isForDisk) this.save()
    return { archive: this.archive, line: lineUntil(this.archive.line, this.viewed.timeS) }
  }

  /** For anything that acts. */
  live(): Rehearsal {
    if (this.replay) throw new InputError('a replay cannot command; return to live first')
    return this.rehearsal
  }

  /** For anything that reaches around the link. */
  instructing(): Rehearsal {
    if (this.instructorLock !== null) throw new InputError(this.instructorLock)
    if (!this.rehearsal.simulation) throw new InputError('this console has no simulator')
    return this.live()
  }

  /** If the scenario is refused, the present rehearsal goes on. */
  start(scenario: Scenario, trajectory?: Trajectory): void {
    this.requireSaved()
    this.replace(Rehearsal.start(scenario, { archivePath: this.library.newPath(), trajectory }))
  }

  /** A new rehearsal, with another system as its far end. */
  connect(scenario: Scenario, farEnd: FarEnd): void {
    this.requireSaved()
    this.replace(Rehearsal.connect(scenario, farEnd, this.library.newPath()))
  }

  /** It stands paused where it stopped. If the file is refused, the present rehearsal goes on. */
  *reopening(archivePath: string): Sliced<void> {
    this.requireSaved()
    const rehearsal = yield* Rehearsal.resuming(archivePath)
    // The clock may have run meanwhile.
    closingOnError(rehearsal.archive, () => this.requireSaved())
    this.pacer.pause()
    this.replace(rehearsal)
  }

  /** Flies on from a past moment as a new attempt, with the clock paused. */
  rewind(timeS: number): void {
    this.requireSaved()
    this.adoptPaused(this.rehearsal.rewound(timeS))
  }

  returnTo(attempt: number): void {
    this.requireSaved()
    this.adoptPaused(this.rehearsal.returnedTo(attempt))
  }

  replayAt(timeS: number): void {
    const { archive } = this.history
    if (this.replayer) this.replayer.seek(timeS)
    else this.replayer = new Replay(archive, timeS, (advance) => this.playReplay(advance))
  }

  leaveReplay(): void {
    if (this.rehearsal.isOver) {
      throw new InputError(
        'this is a recording of another system, with nothing live; start or resume a rehearsal',
      )
    }
    this.dropReplay()
  }

  runCycle(): void {
    if (this.hold.isForDisk && this.rehearsal.simulation) return this.hold.waitForDisk()
    // Another system does not wait for the disk, but a command to it does.
    if (this.isHomeless && this.rehearsal.ground.commanding.hasQueued) return
    this.hold.guarded(() => {
      this.rehearsal.secureCommands()
      this.runAhead.watch(() => {
        const packets = this.rehearsal.step()
        for (const tap of this.telemetryTaps) tap(packets)
      })
    })
  }

  /** Refuses while the archive cannot be written, since whatever followed could be lost. */
  requireSaved(): void {
    this.save()
    if (this.hold.isForDisk) throw new InputError(this.hold.problem ?? 'the archive cannot be written')
  }

  changed(): void {
    for (const watcher of this.watchers) watcher()
  }

  close(): void {
    this.longWork.drop('the console closed')
    this.pacer.pause()
    this.dropReplay()
    clearInterval(this.flushTimer)
    this.files.folder.close()
    this.rehearsal.close()
  }

  private replace(rehearsal: Rehearsal): void {
    // An archive that has been damaged since it was opened must not keep the operator from another.
    this.hold.guarded(() => this.rehearsal.close())
    this.isHomeless = false
    this.adopt(rehearsal)
    this.hold.guarded(() => this.library.tidy(this.archive))
  }

  private adoptPaused(rehearsal: Rehearsal): void {
    this.pacer.pause()
    this.adopt(rehearsal)
  }

  private adopt(rehearsal: Rehearsal): void {
    this.runAhead.reset()
    this.longWork.dropHistory()
    this.current = rehearsal
    this.dropReplay()
    this.instructorLock = null
    this.hold.clear()
    this.resumeOffer = null
    this.historyId = randomUUID()
    if (rehearsal.isOver) this.replayAt(rehearsal.timeS)
    for (const watcher of this.historyWatchers) watcher()
  }

  private dropReplay(): void {
    this.replayer?.pacer.pause()
    this.replayer = null
  }

  private playReplay(advance: () => void): void {
    if (!this.hold.isForDisk) this.save()
    try {
      advance()
    } catch (error) {
      this.replayer?.pacer.pause()
      this.hold.problem = messageOf(error)
    }
    this.changed()
  }

  /** It is tried again and again while the disk refuses, and the clock goes on when it works. */
  private save(): void {
    this.hold.guarded(() => {
      this.rehearsal.flush()
      if (this.isHomeless) {
        this.archive.moveTo(this.library.newPath())
        this.isHomeless = false
        this.historyId = randomUUID()
      }
      this.hold.release()
    })
  }
}
