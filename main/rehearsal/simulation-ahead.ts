/**
 * A simulation that another thread flies ahead of the clock, on the guess that no input will come. A state and the
 * inputs fix every byte, so a wrong guess costs only time. The thread is waited for only briefly: what it has not
 * flown by then is flown here.
 */
import { availableParallelism } from 'node:os'
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import type { Scenario } from '@shared/records/scenario'
import type { Trajectory } from '../navigation/trajectory'
import { Simulation, type SimulationInput } from '../simulation/simulation'
import type { SimulationState } from '../simulation/state'
import { SNAPSHOT_PERIOD_S } from './restore'
import type { Flown, Order, WorkerStart } from './simulation-worker'
import { secondsOf } from './stretch'

/** Each ends with a state, just when the archive wants one. */
const STRETCH_S = SNAPSHOT_PERIOD_S
/** Bounds the memory held, and the work that an input wastes. */
const LEAD_S = 8 * STRETCH_S
/** Flying a stretch on both threads would take a core from the compiler and the collector. */
const PATIENCE_MS = 100

interface Thread {
  worker: Worker
  port: MessagePort
  progress: Int32Array
}

function nextFlown({ port, progress }: Thread): Flown | undefined {
  for (;;) {
    const seen = Atomics.load(progress, 0)
    const news = receiveMessageOnPort(port)
    if (news) return news.message as Flown
    if (Atomics.wait(progress, 0, seen, PATIENCE_MS) === 'timed-out') return undefined
  }
}

export class SimulationAhead extends Simulation {
  /** How many seconds came from the other thread. */
  borrowedS = 0

  private thread: Thread | null = null
  private course = 0
  private isOnCourse = false
  private lastInputS = -Infinity
  /** While one is handed out, the state here stays at its start. */
  private inHand: { seconds: Uint8Array[][]; taken: number; endState: SimulationState } | null = null

  constructor(
    scenario: Scenario,
    private readonly given?: Trajectory,
  ) {
    super(new Simulation(scenario, given).liveState, given)
  }

  override get timeS(): number {
    return super.timeS + (this.inHand?.taken ?? 0)
  }

  override get liveState(): SimulationState {
    this.catchUp()
    return super.liveState
  }

  /** Until this is called, and where there is one core, it is a plain simulation. */
  async startThread(): Promise<void> {
    if (this.thread || availableParallelism() < 2 || (this.given && !this.given.pack)) return
    const { default: source } = await import('./simulation-worker?workerSource')
    const { port1, port2 } = new MessageChannel()
    const progress = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
    const workerData: WorkerStart = {
      port: port2,
      progress,
      stretchS: STRETCH_S,
      trajectory: this.given?.pack?.(),
    }
    const worker = new Worker(source, { eval: true, execArgv: [], workerData, transferList: [port2] })
    // A fault of the model comes again here, at its own second.
    worker.on('error', () => this.stopThread()).unref()
    this.thread = { worker, port: port1, progress }
    this.isOnCourse = false
  }

  stopThread(): void {
    this.thread?.port.close()
    void this.thread?.worker.terminate()
    this.thread = null
  }

  override apply(input: SimulationInput): void {
    this.leaveCourse()
    super.apply(input)
  }

  override uplink(packet: Uint8Array): void {
    this.leaveCourse()
    super.uplink(packet)
  }

  override step(): Uint8Array[] {
    if (this.thread && this.timeS % STRETCH_S === 0) this.takeStretch(this.thread)
    const { inHand } = this
    if (!inHand) return super.step()
    const packets = inHand.seconds[inHand.taken++] ?? []
    this.borrowedS++
    if (inHand.taken === STRETCH_S) {
      this.inHand = null
      this.adopt(inHand.endState)
    }
    return packets
  }

  private takeStretch(thread: Thread): void {
    const { timeS } = this
    if (Atomics.load(thread.progress, 0) === 0 || timeS + STRETCH_S > this.endS) return
    // Inputs come in bunches.
    if (timeS - this.lastInputS < STRETCH_S) return
    const from = this.isOnCourse ? null : this.liveState
    if (from) this.course++
    this.isOnCourse = true
    thread.port.postMessage({ course: this.course, from, untilS: timeS + LEAD_S } satisfies Order)
    for (let flown; (flown = nextFlown(thread));) {
      const { course, stretch } = flown
      if (course !== this.course || stretch.state.timeS !== timeS + STRETCH_S) continue
      this.inHand = { seconds: secondsOf(stretch), taken: 0, endState: stretch.state }
      return
    }
  }

  private leaveCourse(): void {
    this.catchUp()
    this.isOnCourse = false
    this.lastInputS = this.timeS
  }

  private catchUp(): void {
    const behindS = this.inHand?.taken ?? 0
    this.inHand = null
    for (let second = 0; second < behindS; second++) super.step()
  }
}
