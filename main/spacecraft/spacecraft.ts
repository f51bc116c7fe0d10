/** One second on board: commands, G&C, the PAC task, telemetry. */
import type { Geometry } from '../navigation/geometry'
import type { LinkKind } from '@shared/physics/link'
import { apidOf } from '@shared/packets/ccsds'
import { PACKETS } from '@shared/dictionary/telemetry'
import type { Radiators } from '@shared/physics/rf-chain'
import { BusController, type Transfer } from './bus1553/controller'
import { handleCommandPacket, runDueTags } from './cdh/command-handling'
import { repeatSoon } from './cdh/command-log'
import { enqueue, transmit, type DownlinkQueue, type SentPacket } from './cdh/downlink-queue'
import { runPacTask } from './cdh/pac'
import { nextPlayed, playScience, record, stepRecorder } from './cdh/recorder'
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
  /** Whether the receiver has just locked to an uplink, which shows that a dish is listening. */
  hasFoundUplink?: boolean
  /** Collects the cycle's 1553 transfers, when the monitor is on. */
  busMonitor: Transfer[] | null
  /** True during the history that is made before a scenario's start. */
  beforeStart: boolean
  witness?: Witness | undefined
}

export interface SpacecraftOutput {
  radiators: Radiators
  sent: SentPacket[]
  scienceBits: number
}

/** Events raised while the processor is down wait in the queue until it boots. */
export function reporterFor(craft: SpacecraftState, timeS: number): Report {
  return (name, a = 0, b = 0) => {
    const packet = enqueue(craft.downlink, 'EVENT', timeS, { EVT_NAME: name, EVT_A: a, EVT_B: b })
    record(craft.recorder, timeS, packet)
  }
}

export function stepSpacecraft(craft: SpacecraftState, input: SpacecraftInput): SpacecraftOutput {
  const { timeS, geometry, link } = input
  const report = reporterFor(craft, timeS)
  const bus = new BusController(craft.bus, craft.rf.sspas, input.busMonitor)
  const cycle: Cycle = { craft, timeS, geometry, bus, report, witness: input.witness }

  const { recorder, downlink } = craft
  if (recorder) stepRecorder(recorder, timeS, report)
  if (input.hasFoundUplink) repeatSoon(craft.commandLog, timeS)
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
  if (!isRunning) return { radiators, sent: [], scienceBits: 0 }

  runTelemetryTask(cycle, radiators, link)
  const rateBps = link === 'hardline' ? Infinity : craft.rf.rateBps
  const filler = recorder && ((): Uint8Array | undefined => nextPlayed(recorder, downlink.counts))
  const { sent, spareBits } = transmit(downlink, timeS, rateBps, filler)
  const scienceBits = recorder ? playScience(recorder, spareBits) : 0
  if (craft.cdh.resetRequested && !holdsAnAnswer(craft.downlink)) beginReset(craft)
  return { radiators, sent, scienceBits }
}

function holdsAnAnswer({ lanes, sending }: DownlinkQueue): boolean {
  const waiting = sending ? [sending.packet, ...lanes.urgent] : lanes.urgent
  return waiting.some((packet) => apidOf(packet) === PACKETS.ACKNOWLEDGEMENT.apid)
}
