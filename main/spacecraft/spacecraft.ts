/** One second on board: commands, G&C, the PAC task, telemetry. */
import type { Geometry } from '../navigation/geometry'
import type { LinkKind } from '@shared/physics/link'
import { apidOf } from '@shared/packets/ccsds'
import { PACKETS } from '@shared/dictionary/telemetry'
import type { Radiators } from '@shared/physics/rf-chain'
import { BusController, type Transfer } from './bus1553/controller'
import { handleCommandPacket, runDueTags } from './cdh/command-handling'
import { enqueue, transmit, type DownlinkQueue, type SentPacket } from './cdh/downlink-queue'
import { runPacTask } from './cdh/pac'
import { beginReset, boot } from './cdh/reset'
import { stepEepromWrite } from './cdh/table-memory'
import { runTelemetryTask } from './cdh/telemetry-task'
import type { Report } from './events'
import { stepGnc, stepGncBeforeStart } from '../navigation/guidance/gnc'
import { radiate } from './rf/rf'
import type { Cycle, SpacecraftState } from './state'
import type { Witness } from './witness'

export interface SpacecraftInput {
  timeS: number
  geometry: Geometry
  link: LinkKind
  commandPackets: Uint8Array[]
  /** Collects the cycle's 1553 transfers, when the monitor is on. */
  busMonitor: Transfer[] | null
  /** True during the history that is made before a scenario's start. */
  beforeStart: boolean
  witness?: Witness | undefined
}

export interface SpacecraftOutput {
  radiators: Radiators
  sent: SentPacket[]
}

/** Events raised while the processor is down wait in the queue until it boots. */
export function reporterFor(craft: SpacecraftState, timeS: number): Report {
  return (name, a = 0, b = 0) => {
    enqueue(craft.downlink, 'EVENT', timeS, { EVT_NAME: name, EVT_A: a, EVT_B: b })
  }
}

export function stepSpacecraft(craft: SpacecraftState, input: SpacecraftInput): SpacecraftOutput {
  const { timeS, geometry, link } = input
  const report = reporterFor(craft, timeS)
  const bus = new BusController(craft.bus, craft.rf.sspas, input.busMonitor)
  const cycle: Cycle = { craft, timeS, geometry, bus, report, witness: input.witness }

  const isRunning = craft.cdh.downForS === 0
  if (isRunning) {
    if (craft.cdh.bootPending) boot(cycle)
    for (const packet of input.commandPackets) handleCommandPacket(cycle, packet)
    runDueTags(cycle)
    stepEepromWrite(craft.tables, report)
  } else craft.cdh.downForS--

  if (input.beforeStart) stepGncBeforeStart(craft.gnc, geometry)
  else stepGnc(craft.gnc, geometry, timeS, report)
  if (isRunning) runPacTask(cycle)

  const radiators = radiate(craft.rf, craft.gnc.sun.azimuthDeg, geometry.sunRangeAu)
  if (!isRunning) return { radiators, sent: [] }

  runTelemetryTask(cycle, radiators, link)
  const sent = transmit(craft.downlink, timeS, link === 'hardline' ? Infinity : craft.rf.rateBps)
  if (craft.cdh.resetRequested && !holdsAnAnswer(craft.downlink)) beginReset(craft)
  return { radiators, sent }
}

function holdsAnAnswer({ lanes, sending }: DownlinkQueue): boolean {
  const waiting = sending ? [sending.packet, ...lanes.urgent] : lanes.urgent
  return waiting.some((packet) => apidOf(packet) === PACKETS.ACKNOWLEDGEMENT.apid)
}
