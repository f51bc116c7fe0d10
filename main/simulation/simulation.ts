/** Steps the spacecraft and its world. Packets are all that leaves it, apart from the instructor's view. */
import type { Fault, FaultName } from '@shared/dictionary/faults'
import { yesNo } from '@shared/dictionary/fields'
import type { PacketValues } from '@shared/dictionary/telemetry'
import type { Geometry } from '../navigation/geometry'
import { encodeTelemetry } from '@shared/packets/telemetry-packet'
import { rotate, toDirection } from '@shared/physics/frames'
import { receivedPowerDbm } from '@shared/physics/link-budget'
import { eirpToward, type Radiators } from '@shared/physics/rf-chain'
import { HISTORY_S, type Scenario } from '@shared/records/scenario'
import type { Transfer } from '../spacecraft/bus1553/controller'
import { stepSpacecraft } from '../spacecraft/spacecraft'
import type { Witness } from '../spacecraft/witness'
import { Ephemeris } from '../navigation/ephemeris'
import { MESSENGER } from '../navigation/messenger'
import { delayS, isBlackedOut, sendUp, takeArrived } from '../world/space-link'
import { receive, stationReadings } from '../world/station'
import { measureArrays } from '../world/test-equipment'
import type { Trajectory } from '../navigation/trajectory'
import { activeFaults, clearFault, injectFault, triggerArmedFaults } from './faults'
import { initialState, type SimulationState } from './state'

/** What the instructor can do. With the uplink, these are all that can change a run. */
export type SimulationInput =
  | { kind: 'fault'; fault: Fault }
  | { kind: 'clear'; name: FaultName; only?: Fault }
  | { kind: 'busMonitor'; on: boolean }

export class Simulation {
  witness: Witness | undefined
  private readonly ephemeris: Ephemeris
  private readonly state: SimulationState

  /** From a scenario it stands just before the history that leads to the start; from a snapshot, where that was taken. */
  constructor(from: Scenario | SimulationState, trajectory: Trajectory = MESSENGER) {
    this.ephemeris = new Ephemeris(trajectory)
    if ('craft' in from) {
      this.state = structuredClone(from)
      return
    }
    this.state = initialState(from, this.ephemeris)
    // Over the real link, the signal must first cross to the station.
    while (this.timeS < from.startS - HISTORY_S - 1) this.step()
  }

  get timeS(): number {
    return this.state.timeS
  }

  get endS(): number {
    return this.ephemeris.trajectory.endS
  }

  get faults(): Fault[] {
    return activeFaults(this.state)
  }

  get busMonitorOn(): boolean {
    return this.state.busMonitorOn
  }

  snapshot(): SimulationState {
    return structuredClone(this.state)
  }

  /** Takes effect between this cycle and the next. */
  apply(input: SimulationInput): void {
    const { state } = this
    if (input.kind === 'fault') injectFault(state, input.fault)
    else if (input.kind === 'clear') clearFault(state, input.name, input.only)
    else state.busMonitorOn = input.on
  }

  uplink(packet: Uint8Array): void {
    const { link, timeS } = this.state
    sendUp(link, timeS, this.ephemeris.at(timeS), packet)
  }

  /** Runs one second, and gives the packets that reach the console in it. */
  step(): Uint8Array[] {
    const { state } = this
    const { craft, link, station, groundCounts } = state
    triggerArmedFaults(state)
    const timeS = ++state.timeS
    const geometry = this.ephemeris.at(timeS)
    const busMonitor: Transfer[] | null = state.busMonitorOn ? [] : null
    const { radiators, sent } = stepSpacecraft(craft, {
      timeS,
      geometry,
      link: link.kind,
      commandPackets: takeArrived(link.up, timeS).map(({ packet }) => packet),
      busMonitor,
      beforeStart: timeS <= state.startS,
      witness: this.witness,
    })
    link.down.push({
      arrivalS: timeS + Math.round(delayS(link.kind, geometry)),
      powerDbm: this.powerAtStationDbm(radiators, geometry),
      transponder: craft.rf.transponder,
      rateBps: craft.rf.rateBps,
      packets: sent,
    })

    const decoded: Uint8Array[] = []
    for (const signal of takeArrived(link.down, timeS)) decoded.push(...receive(station, signal))
    const packets = [encodeTelemetry('STATION', groundCounts, timeS, stationReadings(station, geometry))]
    if (link.kind === 'hardline') {
      const measured = measureArrays(radiators, craft.pac.entry, state.analyserNoise)
      packets.push(
        encodeTelemetry('TEST_EQUIPMENT', groundCounts, timeS, measured),
        ...sent.map(({ packet }) => packet),
      )
    } else packets.push(...decoded)
    for (const transfer of busMonitor ?? []) {
      packets.push(encodeTelemetry('BUS_MONITOR', groundCounts, timeS, monitorReadings(transfer)))
    }
    return packets
  }

  private powerAtStationDbm(radiators: Radiators, geometry: Geometry): number | null {
    const { craft, link, station, attitudeBias } = this.state
    if (isBlackedOut(link.kind, geometry)) return null
    const { gnc } = craft
    const earth = gnc.ephemerisLost ? toDirection(rotate(gnc.attitude, geometry.earth)) : gnc.earth
    const eirp = eirpToward(radiators, {
      azimuthDeg: earth.azimuthDeg + attitudeBias.azimuthDeg,
      elevationDeg: earth.elevationDeg + attitudeBias.elevationDeg,
    })
    return eirp && receivedPowerDbm(eirp.totalDbm, geometry.earthRangeKm, station.name)
  }
}

function monitorReadings({
  bus,
  isRetry,
  result,
  responseTimeUs,
  command,
  words,
}: Transfer): PacketValues<'BUS_MONITOR'> {
  return {
    MON_BUS: bus,
    MON_RETRY: yesNo(isRetry),
    MON_RESULT: result,
    MON_ANSWERED: yesNo(responseTimeUs !== null),
    MON_RESPONSE_TIME: responseTimeUs,
    MON_COMMAND: command,
    MON_WORD_COUNT: words.length,
    MON_WORD_1: words[0] ?? 0,
    MON_WORD_2: words[1] ?? 0,
    MON_WORD_3: words[2] ?? 0,
    MON_WORD_4: words[3] ?? 0,
  }
}
