/** Joins a ground to the far end of its link, and keeps the archive of what passes between them. */
import { InputError, locating } from '@shared/input/errors'
import { asPart, atOnce, type Sliced } from '@shared/input/sliced'
import type { Scenario } from '@shared/records/scenario'
import { formatIso } from '@shared/time/utc'
import { Archive } from '../archive/archive'
import { lineOf } from '../archive/attempts'
import type { Line } from '../archive/database'
import { reading } from '../archive/faults'
import { Ground, newGround } from '../ground/ground'
import { NO_JOURNAL } from '../ground/journal'
import { Tasks } from '../ground/tasks'
import { shippedScenario } from '../simulation/scenarios'
import { Simulation, type SimulationInput } from '../simulation/simulation'
import { unpackTrajectory } from '../navigation/trajectories/flown'
import type { Trajectory } from '../navigation/trajectory'
import { PastGround } from './past-ground'
import { restoring, SNAPSHOT_PERIOD_S, type Flight, type Input, type Snapshot } from './restore'

/** So that a run which never waits for the wall clock gathers no more than this in memory. */
const FLUSH_PERIOD_S = 2 * SNAPSHOT_PERIOD_S

/** Whatever takes the ground's commands and sends it telemetry: the simulator, or another system. */
export interface FarEnd {
  readonly timeS: number
  /** It cannot run past this. */
  readonly endS: number
  uplink(packet: Uint8Array): void
  /** Moves its time on by a second, and gives the packets that reach the console meanwhile. */
  step(): Uint8Array[]
}

/** The far end of a reopened recording of another system. */
class Departed implements FarEnd {
  readonly endS: number
  constructor(readonly timeS: number) {
    this.endS = timeS
  }
  uplink = (): void => undefined
  step = (): Uint8Array[] => []
}

export interface StartOptions {
  /** Without one, nothing is archived. */
  archivePath?: string | undefined
  trajectory?: Trajectory | undefined
  /** A new one of that scenario and trajectory, in place of the plain one. */
  simulation?: Simulation
}

export class Rehearsal {
  readonly tasks = new Tasks()
  private isFlushDue = false

  private constructor(
    readonly scenario: Scenario,
    readonly farEnd: FarEnd,
    readonly ground: Ground,
    readonly archive: Archive | null,
    /** Undefined for MESSENGER's own. */
    readonly trajectory?: Trajectory,
  ) {
    ground.journal = archive ?? NO_JOURNAL
  }

  /** It stands at the scenario's start, with the history before that already received. */
  static start(scenario: Scenario, options: StartOptions = {}): Rehearsal {
    const simulation = options.simulation ?? new Simulation(scenario, options.trajectory)
    const rehearsal = Rehearsal.begin(scenario, simulation, options)
    return closingOnError(rehearsal.archive, () => {
      while (rehearsal.timeS < scenario.startS) rehearsal.step()
      rehearsal.flush()
      return rehearsal
    })
  }

  /** With another system as the far end. It stands at that system's time, and has no history. */
  static connect(scenario: Scenario, farEnd: FarEnd, archivePath?: string): Rehearsal {
    return Rehearsal.begin(scenario, farEnd, { archivePath })
  }

  /** Where it stopped, with no tasks. A recording of another system can go no further. */
  static resume(archivePath: string): Rehearsal {
    return atOnce(Rehearsal.resuming(archivePath))
  }

  static *resuming(archivePath: string): Sliced<Rehearsal> {
    const archive = yield* asPart(0, 0.9, Archive.opening(archivePath))
    try {
      // A later release's scenario may have more settings.
      const scenario = { ...shippedScenario(), ...archive.scenario }
      const { line, endS, trajectory: packed } = archive
      const trajectory = packed && locating({ file: archivePath }, () => unpackTrajectory(packed))
      if (!archive.simulated)
        return new Rehearsal(scenario, new Departed(endS), new PastGround(archive).groundAt(endS), archive)
      const { ground, simulation } = yield* asPart(
        0.9,
        1,
        restoring(archive, line, endS, { scenario, trajectory }),
      )
      return new Rehearsal(scenario, simulation, ground, archive, trajectory)
    } catch (error) {
      archive.close()
      return reading(archivePath, () => {
        throw error
      })
    }
  }

  private static begin(
    scenario: Scenario,
    farEnd: FarEnd,
    { archivePath, trajectory }: StartOptions,
  ): Rehearsal {
    const simulated = farEnd instanceof Simulation
    const timeS = farEnd.timeS
    const ground = new Ground(newGround(timeS, scenario.link), NO_JOURNAL, trajectory, scenario)
    if (archivePath === undefined) return new Rehearsal(scenario, farEnd, ground, null, trajectory)
    const archive = Archive.create(archivePath, scenario, {
      timeS,
      simulated,
      state: snapshotOf(ground, farEnd),
      trajectory: trajectory?.pack?.(),
    })
    return new Rehearsal(scenario, farEnd, ground, archive, trajectory)
  }

  private static at(archive: Archive, line: Line, timeS: number, flight: Flight): Rehearsal {
    const { ground, simulation } = reading(archive.path, () =>
      atOnce(restoring(archive, line, timeS, flight)),
    )
    return new Rehearsal(flight.scenario, simulation, ground, archive, flight.trajectory)
  }

  get timeS(): number {
    return this.ground.timeS
  }

  /** Null when the far end is another system. Only the instructor's controls may use it. */
  get simulation(): Simulation | null {
    return this.farEnd instanceof Simulation ? this.farEnd : null
  }

  /** A reopened recording of another system: it can only be replayed. */
  get isOver(): boolean {
    return this.farEnd instanceof Departed
  }

  get isConnected(): boolean {
    return !this.simulation && !this.isOver
  }

  /** If a command is waiting to leave, waits until a power cut could not lose it. A flat-out run goes without. */
  secureCommands(): void {
    if (!this.ground.commanding.hasQueued) return
    if (this.archive?.hasUnwrittenInputs) this.flush()
    this.archive?.sync()
  }

  /** Runs one cycle, and gives the telemetry that came in it. If the archive cannot be written, nothing has moved. */
  step(): Uint8Array[] {
    const { ground, farEnd, archive } = this
    if (this.timeS >= farEnd.endS) throw new InputError(`the trajectory ends at ${formatIso(farEnd.endS)}`)
    // A command is on disk before it leaves.
    if (this.isFlushDue || (archive?.hasUnwrittenInputs && ground.commanding.hasQueued)) this.flush()
    for (const packet of ground.beginCycle()) farEnd.uplink(packet)
    const packets = farEnd.step()
    ground.endCycle(packets)
    // Before any input of its second, so that those can all be applied again.
    if (archive && this.timeS % SNAPSHOT_PERIOD_S === 0) {
      archive.snapshot(this.timeS, snapshotOf(ground, farEnd))
      this.isFlushDue ||= this.timeS % FLUSH_PERIOD_S === 0
    }
    this.tasks.step()
    return packets
  }

  /** The one way around the link. */
  instruct(input: SimulationInput): void {
    if (!this.simulation) throw new InputError('there is no simulator here to instruct')
    // First, so that an input which is refused is not in the archive to be refused again.
    this.simulation.apply(input)
    this.ground.journal.input(this.timeS, { kind: 'instruct', input } satisfies Input)
  }

  /** A new attempt from that moment. It takes over the archive, and this one must not be used again. */
  rewound(timeS: number): Rehearsal {
    const archive = this.rewindable()
    if (!Number.isInteger(timeS) || timeS < archive.firstS || timeS > this.timeS) {
      const span = `${formatIso(archive.firstS)} to ${formatIso(this.timeS)}`
      throw new InputError(`a rewind goes to a whole second from ${span}`, { field: 'timeS' })
    }
    const rehearsal = Rehearsal.at(archive, archive.line, timeS, this)
    archive.fork(archive.line, timeS)
    this.retire()
    return rehearsal
  }

  /** An abandoned attempt, where it stopped. As with a rewind, this one must not be used again. */
  returnedTo(id: number): Rehearsal {
    const archive = this.rewindable()
    const { attempts } = archive.contents
    const attempt = attempts.find((candidate) => candidate.id === id)
    if (!attempt) throw new InputError(`there is no attempt ${id}; the last is ${attempts.length}`)
    const rehearsal = Rehearsal.at(archive, lineOf(attempts, id), attempt.endS, this)
    archive.returnTo(attempt)
    this.retire()
    return rehearsal
  }

  flush(): void {
    this.archive?.flush(this.timeS)
    this.isFlushDue = false
  }

  /** The archive is closed even if the last write fails. */
  close(): void {
    this.tasks.stopAll()
    try {
      this.flush()
    } finally {
      this.archive?.close()
    }
  }

  private rewindable(): Archive {
    if (!this.simulation)
      throw new InputError('only a simulator can be rewound, and this telemetry came from another system')
    if (!this.archive) throw new InputError('a rewind needs an archive')
    this.flush()
    return this.archive
  }

  private retire(): void {
    this.ground.journal = NO_JOURNAL
    this.tasks.stopAll()
  }
}

/** The archive packs it at once. */
function snapshotOf(ground: Ground, farEnd: FarEnd): Snapshot {
  return { ground: ground.liveState, simulation: farEnd instanceof Simulation ? farEnd.liveState : null }
}

export function closingOnError<T>(archive: Archive | null, work: () => T): T {
  try {
    return work()
  } catch (error) {
    archive?.close()
    throw error
  }
}
