/** All that the spacecraft remembers, as plain data. */
import type { Geometry } from '../navigation/geometry'
import type { Random } from './random'
import { newBus, type BusController, type BusState } from './bus1553/controller'
import { emptyCommandLog, type CommandLog } from './cdh/command-log'
import { emptyDownlinkQueue, type DownlinkQueue } from './cdh/downlink-queue'
import { bootPac, type PacState } from './cdh/pac'
import type { Recorder } from './cdh/recorder'
import { bootCdh, type CdhState } from './cdh/state'
import { launchTableMemory, type TableMemory } from './cdh/table-memory'
import { emptyTagStore, type TagStore } from './cdh/time-tags'
import type { Report } from './events'
import type { GncState } from '../navigation/guidance/state'
import { settledRf, type RfState } from './rf/rf'
import type { Witness } from './witness'

export interface SpacecraftState {
  gnc: GncState
  cdh: CdhState
  pac: PacState
  tables: TableMemory
  timeTags: TagStore
  commandLog: CommandLog
  downlink: DownlinkQueue
  /** Only in a scenario with tracks. */
  recorder?: Recorder
  bus: BusState
  rf: RfState
  /** False only under the NO_INVERSION fault. It is a flaw in the software's image, so a reset does not cure it. */
  invertsForB: boolean
}

/** What a task may use during one cycle. */
export interface Cycle {
  craft: SpacecraftState
  timeS: number
  geometry: Geometry
  bus: BusController
  report: Report
  witness?: Witness | undefined
}

/** Both SSPAs are on the array that faces Earth. */
export function settledSpacecraft(gnc: GncState, rateBps: number, busNoise: Random): SpacecraftState {
  return {
    gnc,
    cdh: bootCdh(),
    pac: bootPac(),
    tables: launchTableMemory(),
    timeTags: emptyTagStore(),
    commandLog: emptyCommandLog(),
    downlink: emptyDownlinkQueue(),
    bus: newBus(busNoise),
    rf: settledRf(gnc.entry.table, rateBps),
    invertsForB: true,
  }
}
