/** The Deep Space Network of a scenario with tracks. The schedule gives the geometry; the locks and the uplink are flown. */
import { yesNo } from '@shared/dictionary/fields'
import { PACKETS, type PacketValues } from '@shared/dictionary/telemetry'
import { apidOf } from '@shared/packets/ccsds'
import { gOverTDb, LOCK_TIME_S, type Antenna } from '@shared/physics/link-budget'
import { DSS_NUMBERS, type Dss, type Span, type Way } from '@shared/records/pass'
import { HISTORY_S } from '@shared/records/scenario'
import type { Geometry } from '../../navigation/geometry'
import { antennaOf, DISHES, frameErrorShare } from '../../navigation/passes/dishes'
import { dopplerHz } from '../../navigation/passes/doppler'
import type { Schedule } from '../../navigation/passes/schedule'
import type { Look } from '../../navigation/passes/sky'
import { holds } from '../../navigation/passes/spans'
import type { Chance } from '../../navigation/passes/uplink-plan'
import { uniform, type Random } from '../../spacecraft/random'
import { delayS, takeArrived, type Signal, type SpaceLink } from '../space-link'
import { hasCarrierLock, hasTelemetryLock, receive, stationReadings } from '../station'
import type { DishState, NetworkState } from './state'
import { hearUntil, loseCarrier, stepTransmitter } from './uplink'

/** What the schedule says for a stretch with no change in it. */
interface Roster extends Span {
  receiving: Dss[]
  able: Chance[]
  isCutOff: boolean
}

const LONGEST_ROSTER_S = 3600

interface Heard {
  dss: Dss
  dish: DishState
  look: Look
  antenna: Antenna
  packets: Uint8Array[]
  scienceBits: number
}

export interface Reception {
  station: PacketValues<'STATION'>
  tracking: PacketValues<'TRACKING'>
  packets: Uint8Array[]
}

export class Network {
  private roster: Roster | undefined
  /** For a light time ahead. */
  private laterRoster: Roster | undefined

  constructor(
    private readonly state: NetworkState,
    private readonly schedule: Schedule,
  ) {}

  /** The dish whose uplink the spacecraft is locked to. */
  get lockedTo(): Dss | null {
    return this.state.carrier.lockedTo
  }

  /** Whether the spacecraft is behind a planet or the Sun, at that time on board. */
  isCutOff(timeS: number): boolean {
    return this.rosterAt(timeS).isCutOff
  }

  /** Whether packets that reach Earth at that time could come to the console. */
  mayHear(arrivalS: number): boolean {
    this.laterRoster = this.renewed(this.laterRoster, arrivalS)
    return this.laterRoster.receiving.length > 0 || this.state.owesHousekeeping
  }

  /** Runs the uplink for a cycle, and gives the command packets that the spacecraft's receiver takes in it. */
  carryUp(link: SpaceLink, timeS: number, geometry: Geometry): Uint8Array[] {
    const { carrier, down } = this.state
    const { able, isCutOff } = this.rosterAt(timeS)
    const taken = takeArrived(link.up, timeS).filter(({ arrivalS }) => hearUntil(carrier, arrivalS))
    const working = down.length > 0 ? able.filter(({ dss }) => !down.includes(dss)) : able
    stepTransmitter(carrier, timeS, working, delayS(link.kind, geometry))
    hearUntil(carrier, timeS)
    if (isCutOff) loseCarrier(carrier)
    return taken.map(({ packet }) => packet)
  }

  /** `signals` are those that reach Earth in this cycle, with the power that an isotropic antenna would have. */
  carryDown(signals: Signal[], timeS: number, geometry: Geometry, noise: Random): Reception {
    const { state } = this
    const { receiving } = this.rosterAt(timeS)
    state.rateBps = signals.at(-1)?.rateBps ?? state.rateBps
    let heard: Heard | undefined
    for (const dss of DSS_NUMBERS) {
      if (!receiving.includes(dss) || state.down.includes(dss)) {
        if (state.dishes[dss]) Reflect.deleteProperty(state.dishes, dss)
        continue
      }
      const one = this.listen(dss, signals, timeS, geometry)
      if (!heard || this.isPreferred(one, heard)) heard = one
    }
    if (heard) state.station = DISHES[heard.dss].station
    const packets = heard ? this.throughCorona(heard, geometry) : this.owedPackets(signals, timeS)
    if (heard && state.owesHousekeeping) packets.push(...this.owedPackets(signals, timeS))
    const locks = heard?.dish ?? unlocked(state.rateBps)
    return {
      station: stationReadings(locks, state.station, noise, geometry, heard?.antenna),
      tracking: this.trackingReadings(heard, timeS),
      packets,
    }
  }

  private isPreferred(one: Heard, other: Heard): boolean {
    const sending = this.state.carrier.transmitter?.dss
    return one.dss === sending || (other.dss !== sending && gOverTDb(one.antenna) > gOverTDb(other.antenna))
  }

  private listen(dss: Dss, signals: Signal[], timeS: number, { sepDeg }: Geometry): Heard {
    const { state, schedule } = this
    const look = schedule.sky.look(dss, timeS)
    const weather = state.rain[dss] ?? schedule.weather
    const antenna = antennaOf(DISHES[dss], { elevationDeg: look.elevationDeg, weather, sepDeg })
    const dish = (state.dishes[dss] ??= { ...unlocked(state.rateBps), uplinkDss: null })
    const heard: Heard = { dss, dish, look, antenna, packets: [], scienceBits: 0 }
    for (const signal of signals) {
      const { powerDbm, uplinkDss = null, scienceBits = 0 } = signal
      // A track that began before the history has long been in lock.
      if (timeS <= state.booking.startS - HISTORY_S) dish.carrierGoodS = dish.telemetryGoodS = LOCK_TIME_S
      else if ((uplinkDss === null) !== (dish.uplinkDss === null)) dish.carrierGoodS = dish.telemetryGoodS = 0
      dish.uplinkDss = uplinkDss
      const gathered = { ...signal, powerDbm: powerDbm === null ? null : powerDbm + antenna.gainDbi }
      heard.packets.push(...receive(dish, gathered, antenna))
      if (hasTelemetryLock(dish)) heard.scienceBits += scienceBits
    }
    return heard
  }

  private throughCorona({ packets, scienceBits }: Heard, geometry: Geometry): Uint8Array[] {
    const { state } = this
    const share = frameErrorShare(geometry)
    state.scienceBits += scienceBits * (1 - share)
    return share === 0 ? packets : packets.filter(() => uniform(state.frameErrors) >= share)
  }

  private owedPackets(signals: Signal[], timeS: number): Uint8Array[] {
    const { state } = this
    if (!state.owesHousekeeping || timeS < state.booking.startS - HISTORY_S) return []
    const sent = signals.flatMap(({ packets }) => packets)
    const first = sent.find(({ packet }) => apidOf(packet) === PACKETS.HOUSEKEEPING.apid)
    state.owesHousekeeping = !first
    return first ? [first.packet] : []
  }

  private trackingReadings(heard: Heard | undefined, timeS: number): PacketValues<'TRACKING'> {
    const way = wayOf(heard)
    const isMeasured = heard !== undefined && way !== 'NONE' && hasCarrierLock(heard.dish)
    return {
      DSN_TRACKING: yesNo(heard !== undefined),
      DSN_DSS: heard?.dss ?? 0,
      DSN_AZ: heard?.look.azimuthDeg ?? null,
      DSN_EL: heard?.look.elevationDeg ?? null,
      DSN_SYSTEM_TEMP: heard?.antenna.noiseTemperatureK ?? null,
      DSN_G_OVER_T: heard ? gOverTDb(heard.antenna) : null,
      DSN_WAY: way,
      DSN_UPLINK: this.state.carrier.phase,
      DSN_DOPPLER_VALID: yesNo(isMeasured),
      DSN_DOPPLER: isMeasured ? dopplerHz(way, heard.look.frequencyRatio) : null,
      DSN_OCCULTED: yesNo(this.schedule.stageAt(timeS).isOcculted),
      GND_SCIENCE: this.state.scienceBits / 1e6,
    }
  }

  private rosterAt(timeS: number): Roster {
    return (this.roster = this.renewed(this.roster, timeS))
  }

  private renewed(roster: Roster | undefined, timeS: number): Roster {
    if (roster && holds(roster, timeS)) return roster
    const { passes, chances, cutOff } = this.schedule.until(timeS)
    const isNow = (span: Span): boolean => holds(span, timeS)
    const toS = [...passes, ...chances, ...cutOff]
      .flatMap((span) => [span.fromS, span.toS])
      .reduce(
        (soonestS, edgeS) => (edgeS > timeS ? Math.min(soonestS, edgeS) : soonestS),
        timeS + LONGEST_ROSTER_S,
      )
    const receiving = passes.filter(isNow).map(({ dss }) => dss)
    return {
      fromS: timeS,
      toS,
      receiving,
      able: chances.filter(isNow),
      isCutOff: cutOff.some(isNow),
    }
  }
}

const unlocked = (rateBps: number): Omit<DishState, 'uplinkDss'> => ({
  powerDbm: null,
  transponder: 'A',
  rateBps,
  carrierGoodS: 0,
  telemetryGoodS: 0,
})

function wayOf(heard: Heard | undefined): Way {
  if (!heard || heard.dish.powerDbm === null) return 'NONE'
  const { uplinkDss } = heard.dish
  return uplinkDss === null ? 'ONE' : uplinkDss === heard.dss ? 'TWO' : 'THREE'
}
