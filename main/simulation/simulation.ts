/** Steps the spacecraft and its world. Packets are all that leaves it, apart from the instructor's view. */
import type { Fault, FaultName } from '@shared/dictionary/faults'
import { yesNo } from '@shared/dictionary/fields'
import type { PacketValues } from '@shared/dictionary/telemetry'
import type { Geometry } from '../navigation/geometry'
import { encodeTelemetry } from '@shared/packets/telemetry-packet'
import { rotate, toDirection } from '@shared/physics/frames'
import { receivedPowerDbm, spaceLossDb } from '@shared/physics/link-budget'
import { eirpToward, type Radiators } from '@shared/physics/rf-chain'
import { HISTORY_S, type Scenario } from '@shared/records/scenario'
import type { Transfer } from '../spacecraft/bus1553/controller'
import { stepSpacecraft } from '../spacecraft/spacecraft'
import type { Witness } from '../spacecraft/witness'
import { Ephemeris } from '../navigation/ephemeris'
import { flownTrajectory, scheduleOf, type Schedule } from '../navigation/passes/schedule'
import { Network } from '../world/network/network'
import { delayS, isBlackedOut, sendUp, takeArrived, type Signal } from '../world/space-link'
import { receive, stationReadings } from '../world/station'
import { measureArrays } from '../world/test-equipment'
import type { Trajectory } from '../navigation/trajectory'
import { activeFaults, clearFault, injectFault, triggerArmedFaults } from './faults'
import { initialState, type SimulationState } from './state'
import { unboxNumbers } from './unbox'

/** What the instructor can do. With the uplink, these are all that can change a run. */
export type SimulationInput =
  | { kind: 'fault'; fault: Fault }
  | { kind: 'clear'; name: FaultName; only?: Fault }
  | { kind: 'busMonitor'; on: boolean }

export class Simulation {
  witness: Witness | undefined
  private readonly ephemeris: Ephemeris
  private readonly schedule: Schedule | null
  private state!: SimulationState
  private network!: Network | null

  /** From a scenario it stands just before the history that leads to the start; from a snapshot, where that was taken. */
  constructor(from: Scenario | SimulationState, trajectory?: Trajectory) {
    this.ephemeris = new Ephemeris(
      flownTrajectory('craft' in from ? (from.network?.booking ?? {}) : from, trajectory),
    )
    const state = 'craft' in from ? structuredClone(from) : initialState(from, this.ephemeris)
    this.schedule = state.network ? scheduleOf(state.network.booking, trajectory) : null
    this.adopt(state)
    if ('craft' in from) return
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
    return activeFaults(this.liveState)
  }

  get busMonitorOn(): boolean {
    return this.state.busMonitorOn
  }

  snapshot(): SimulationState {
    return structuredClone(this.liveState)
  }

  /** No copy, so only for a writer that is done with it before the next cycle. */
  get liveState(): SimulationState {
    return this.state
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
    // With tracks the spacecraft's receiver decides, when the packet gets there.
    sendUp(link, timeS, this.ephemeris.at(timeS), packet, this.network ? false : undefined)
  }

  /** Runs one second, and gives the packets that reach the console in it. */
  step(): Uint8Array[] {
    const { state, network } = this
    const { craft, link, groundCounts } = state
    triggerArmedFaults(state)
    const timeS = ++state.timeS
    const geometry = this.ephemeris.at(timeS)
    const busMonitor: Transfer[] | null = state.busMonitorOn ? [] : null
    const hadUplink = Boolean(network?.lockedTo)
    const commandPackets =
      network?.carryUp(link, timeS, geometry) ?? takeArrived(link.up, timeS).map(({ packet }) => packet)
    const { radiators, sent, scienceBits } = stepSpacecraft(craft, {
      timeS,
      geometry,
      link: link.kind,
      commandPackets,
      hasFoundUplink: !hadUplink && Boolean(network?.lockedTo),
      busMonitor,
      beforeStart: timeS <= state.startS,
      witness: this.witness,
    })
    const signal: Signal = {
      arrivalS: timeS + Math.round(delayS(link.kind, geometry)),
      powerDbm: this.powerAtStationDbm(radiators, geometry),
      transponder: craft.rf.transponder,
      rateBps: craft.rf.rateBps,
      packets: sent,
    }
    if (network) [signal.uplinkDss, signal.scienceBits] = [network.lockedTo, scienceBits]
    // What no dish can hear would only fill every snapshot.
    if (network?.mayHear(signal.arrivalS) === false) signal.packets = []
    link.down.push(signal)

    const { packets, decoded } = this.receiveAtEarth(geometry)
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

  /** It takes as its own a state of the same flight. */
  protected adopt(state: SimulationState): void {
    this.state = unboxNumbers(state)
    this.network = state.network && this.schedule ? new Network(state.network, this.schedule) : null
  }

  /** `packets` are the station's own. */
  private receiveAtEarth(geometry: Geometry): { packets: Uint8Array[]; decoded: Uint8Array[] } {
    const { link, station, groundCounts, timeS } = this.state
    const signals = takeArrived(link.down, timeS)
    if (this.network) {
      const heard = this.network.carryDown(signals, timeS, geometry, station.noise)
      const packets = [
        encodeTelemetry('STATION', groundCounts, timeS, heard.station),
        encodeTelemetry('TRACKING', groundCounts, timeS, heard.tracking),
      ]
      return { packets, decoded: heard.packets }
    }
    const decoded: Uint8Array[] = []
    for (const signal of signals) decoded.push(...receive(station, signal, station.name))
    return {
      packets: [
        encodeTelemetry(
          'STATION',
          groundCounts,
          timeS,
          stationReadings(station, station.name, station.noise, geometry),
        ),
      ],
      decoded,
    }
  }

  private powerAtStationDbm(radiators: Radiators, geometry: Geometry): number | null {
    const { craft, link, station, attitudeBias, timeS } = this.state
    if (this.network?.isCutOff(timeS) ?? isBlackedOut(link.kind, geometry)) return null
    const { gnc } = craft
    const earth = gnc.ephemerisLost ? toDirection(rotate(gnc.attitude, geometry.earth)) : gnc.earth
    const eirp = eirpToward(radiators, {
      azimuthDeg: earth.azimuthDeg + attitudeBias.azimuthDeg,
      elevationDeg: earth.elevationDeg + attitudeBias.elevationDeg,
    })
    if (!eirp) return null
    return this.network
      ? eirp.totalDbm - spaceLossDb(geometry.earthRangeKm)
      : receivedPowerDbm(eirp.totalDbm, geometry.earthRangeKm, station.name)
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
