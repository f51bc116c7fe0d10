/** The ground as it stood at any past second: a snapshot, fed the archived packets and inputs. It needs no simulator. */
import { PACKET_NAMES, PACKETS } from '@shared/dictionary/telemetry'
import type { Archive } from '../archive/archive'
import { lineUntil } from '../archive/database'
import { reading } from '../archive/faults'
import { packetsBySecond } from '../archive/seconds'
import { Ground, type GroundState } from '../ground/ground'
import { NO_JOURNAL } from '../ground/journal'
import { unpackTrajectory } from '../navigation/trajectories/flown'
import type { Trajectory } from '../navigation/trajectory'
import { inputsBetween, SNAPSHOT_PERIOD_S, snapshotBefore, type Input } from './restore'

/** Copies kept in memory on the way, so that a step back costs no more than this many cycles. */
const KEYFRAME_PERIOD_S = 150

/** The ground works out its own derived packets again. */
const RECEIVED_APIDS = PACKET_NAMES.filter((name) => name !== 'DERIVED').map((name) => PACKETS[name].apid)

/** What lies between one snapshot and the next. */
interface Reel {
  fromS: number
  toS: number
  /** Whether it reaches the second that was live, which may since have had more inputs. */
  isOpenEnded: boolean
  packets: Map<number, Uint8Array[]>
  inputs: Map<number, Input[]>
  /** Oldest first. Each is from before the inputs of its second. */
  keyframes: GroundState[]
}

export class PastGround {
  private reel: Reel | undefined
  private ground: Ground | undefined

  constructor(private readonly archive: Archive) {}

  /** After that second's inputs. The ground that it gives may be moved on by the next call. */
  groundAt(timeS: number): Ground {
    return reading(this.archive.path, () => {
      const reel = this.reelFor(timeS)
      const keyframe = reel.keyframes.findLast((state) => state.timeS <= timeS) as GroundState
      let { ground } = this
      if (!ground || ground.timeS > timeS || ground.timeS < keyframe.timeS) {
        ground = new Ground(
          structuredClone(keyframe),
          NO_JOURNAL,
          trajectoryOf(this.archive),
          this.archive.scenario,
        )
        applyInputs(ground, reel)
      }
      this.ground = undefined
      while (ground.timeS < timeS) runCycle(ground, reel)
      return (this.ground = ground)
    })
  }

  private reelFor(timeS: number): Reel {
    const { reel } = this
    if (reel && timeS >= reel.fromS && timeS <= reel.toS - Number(reel.isOpenEnded)) return reel
    this.ground = undefined
    return (this.reel = loadReel(this.archive, timeS))
  }
}

const trajectories = new WeakMap<Archive, Trajectory | undefined>()

function trajectoryOf(archive: Archive): Trajectory | undefined {
  if (!trajectories.has(archive)) {
    const packed = archive.trajectory
    trajectories.set(archive, packed && unpackTrajectory(packed))
  }
  return trajectories.get(archive)
}

function loadReel(archive: Archive, timeS: number): Reel {
  const { ground } = snapshotBefore(archive, archive.line, timeS)
  const fromS = ground.timeS
  const toS = Math.min(archive.endS, timeS - (timeS % SNAPSHOT_PERIOD_S) + SNAPSHOT_PERIOD_S - 1)
  const line = lineUntil(archive.line, toS)
  const packets = packetsBySecond(archive.packets, line, RECEIVED_APIDS, fromS)
  const inputs = inputsBetween(archive, line, fromS, toS)
  return { fromS, toS, isOpenEnded: toS === archive.endS, packets, inputs, keyframes: [ground] }
}

function runCycle(ground: Ground, reel: Reel): void {
  ground.beginCycle()
  ground.endCycle(reel.packets.get(ground.timeS) ?? [])
  const lastKeptS = reel.keyframes.at(-1)?.timeS ?? 0
  if (ground.timeS >= lastKeptS + KEYFRAME_PERIOD_S) reel.keyframes.push(ground.snapshot())
  applyInputs(ground, reel)
}

function applyInputs(ground: Ground, { inputs }: Reel): void {
  for (const input of inputs.get(ground.timeS) ?? []) {
    if (input.kind !== 'instruct') ground.apply(structuredClone(input))
  }
}
