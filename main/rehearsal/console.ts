/** The running console: the rehearsal in hand, its clock, and the moment that the screens show. */
import { randomUUID } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { InputError, messageOf } from '@shared/errors'
import type { Scenario } from '@shared/scenario'
import type { Archive } from '../ground/archive/archive'
import { lineUntil, type Line } from '../ground/archive/database'
import type { Ground } from '../ground/ground'
import type { Trajectory } from '../world/trajectory'
import { Pacer } from './pacer'
import { Rehearsal } from './rehearsal'

/** A crash loses at most this much telemetry, by the wall clock. */
const FLUSH_PERIOD_MS = 400

export class MissionConsole {
  readonly pacer = new Pacer(
    () => this.runCycle(),
    () => this.changed(),
  )
  /** Each is told of every cycle's telemetry. */
  readonly telemetryTaps = new Set<(packets: Uint8Array[]) => void>()
  /** Told when anything on screen may have changed. */
  readonly watchers = new Set<() => void>()
  /** The ground as it stood at a past moment, while the operator looks back. */
  replay: Ground | null = null
  /** Why the instructor's controls are out of reach, as they are during a drill. */
  instructorLock: string | null = null
  /** Why the clock stopped by itself. */
  problem: string | null = null
  /** Changes whenever the history on view is replaced, by another rehearsal or a rewind. */
  historyId = randomUUID()

  private readonly flushTimer = setInterval(() => this.guarded(() => this.rehearsal.flush()), FLUSH_PERIOD_MS)

  private constructor(
    readonly dataFolder: string,
    private current: Rehearsal,
  ) {}

  /** The clock starts paused. `open` is given the path for the first rehearsal's archive. */
  static open(dataFolder: string, open: (archivePath: string) => Rehearsal): MissionConsole {
    return new MissionConsole(dataFolder, open(newArchivePath(dataFolder)))
  }

  get rehearsal(): Rehearsal {
    return this.current
  }

  /** What every view reads: the live ground, or the replay's. */
  get viewed(): Ground {
    return this.replay ?? this.rehearsal.ground
  }

  /** The archive with everything so far written to it, and the line of history up to the moment on view. */
  get history(): { archive: Archive; line: Line } {
    const { archive } = this.rehearsal
    if (!archive) throw new Error('a console needs an archive')
    this.guarded(() => this.rehearsal.flush())
    return { archive, line: lineUntil(archive.line, this.viewed.timeS) }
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
    this.replace(Rehearsal.start(scenario, { archivePath: newArchivePath(this.dataFolder), trajectory }))
  }

  replace(rehearsal: Rehearsal): void {
    this.rehearsal.close()
    this.current = rehearsal
    this.replay = null
    this.instructorLock = null
    this.problem = null
    this.historyId = randomUUID()
  }

  runCycle(): void {
    this.guarded(() => {
      const packets = this.rehearsal.step()
      for (const tap of this.telemetryTaps) tap(packets)
    })
  }

  changed(): void {
    for (const watcher of this.watchers) watcher()
  }

  close(): void {
    this.pacer.pause()
    clearInterval(this.flushTimer)
    this.rehearsal.close()
  }

  private guarded(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.pacer.pause()
      this.problem = messageOf(error)
      this.changed()
    }
  }
}

function newArchivePath(dataFolder: string): string {
  const folder = join(dataFolder, 'rehearsals')
  mkdirSync(folder, { recursive: true })
  return join(folder, `${randomUUID()}.boresight`)
}
