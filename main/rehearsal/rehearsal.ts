/** Joins a ground to the far end of its link, and keeps the archive of what passes between them. */
import { InputError } from '@shared/errors'
import type { Scenario } from '@shared/scenario'
import { formatIso } from '@shared/time'
import { Archive } from '../ground/archive/archive'
import { Ground, newGround } from '../ground/ground'
import { NO_JOURNAL } from '../ground/journal'
import { Tasks } from '../ground/tasks'
import { Simulation, type SimulationInput } from '../simulation/simulation'
import type { Trajectory } from '../world/trajectory'

/** A rewind runs forward from the snapshot before it, so this bounds its cost. */
const SNAPSHOT_PERIOD_S = 1800

/** Whatever takes the ground's commands and sends it telemetry: the simulator, or another system. */
export interface FarEnd {
  readonly timeS: number
  /** It cannot run past this. */
  readonly endS: number
  uplink(packet: Uint8Array): void
  /** Moves its time on, and gives the packets that reach the console meanwhile. */
  step(): Uint8Array[]
}

export interface StartOptions {
  /** Without one, nothing is archived. */
  archivePath?: string | undefined
  trajectory?: Trajectory | undefined
}

export class Rehearsal {
  readonly tasks = new Tasks()

  constructor(
    readonly scenario: Scenario,
    readonly farEnd: FarEnd,
    readonly ground: Ground,
    readonly archive: Archive | null,
  ) {}

  /** It stands at the scenario's start, with the history before that already received. */
  static start(scenario: Scenario, { archivePath, trajectory }: StartOptions = {}): Rehearsal {
    const simulation = new Simulation(scenario, trajectory)
    const archive = archivePath === undefined ? null : Archive.create(archivePath, scenario)
    const ground = new Ground(newGround(simulation.timeS, scenario.link), archive ?? NO_JOURNAL)
    const rehearsal = new Rehearsal(scenario, simulation, ground, archive)
    rehearsal.saveSnapshot()
    while (rehearsal.timeS < scenario.startS) rehearsal.step()
    rehearsal.flush()
    return rehearsal
  }

  get timeS(): number {
    return this.ground.timeS
  }

  /** Null when the far end is another system. Only the instructor's controls may use it. */
  get simulation(): Simulation | null {
    return this.farEnd instanceof Simulation ? this.farEnd : null
  }

  /** Runs one cycle, and gives the telemetry that came in it. */
  step(): Uint8Array[] {
    const { ground, farEnd } = this
    if (this.timeS >= farEnd.endS) throw new InputError(`the trajectory ends at ${formatIso(farEnd.endS)}`)
    // A command is on disk before it leaves.
    if (ground.commanding.hasQueued) this.flush()
    for (const packet of ground.beginCycle()) farEnd.uplink(packet)
    const packets = farEnd.step()
    ground.endCycle(packets)
    const isSnapshotDue = this.timeS % SNAPSHOT_PERIOD_S === 0
    if (isSnapshotDue) this.saveSnapshot()
    this.tasks.step()
    if (isSnapshotDue) this.flush()
    return packets
  }

  /** The one way around the link. */
  instruct(input: SimulationInput): void {
    if (!this.simulation) throw new InputError('there is no simulator here to instruct')
    this.ground.journal.input(this.timeS, input)
    this.simulation.apply(input)
  }

  flush(): void {
    this.archive?.flush(this.timeS)
  }

  close(): void {
    this.tasks.stopAll()
    this.flush()
    this.archive?.close()
  }

  /** Taken before any input of its second, so that those can all be applied again. */
  private saveSnapshot(): void {
    this.archive?.snapshot(this.timeS, {
      ground: this.ground.snapshot(),
      simulation: this.simulation?.snapshot() ?? null,
    })
  }
}
