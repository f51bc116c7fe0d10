/** The newest packet of each periodic kind. Values are decoded only when asked for. */
import { PACKET_OF, PARAMETER_NAMES, PERIODIC_PACKETS } from '@shared/dictionary/telemetry'
import type { ParameterName, ParameterReader, PeriodicPacket } from '@shared/dictionary/telemetry'
import { housekeepingPeriodS, recorderPeriodS, type LinkKind } from '@shared/physics/link'
import { timeOf } from '@shared/packets/ccsds'
import { readSlot } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import type { GroundClock } from '../clock'

const STALE_AFTER_PERIODS = 3

/** The one rule for staleness: how long after its reception a packet is still fresh. */
export function freshForS(name: PeriodicPacket, link: LinkKind, rateBps: number): number {
  if (name === 'RECORDER') return STALE_AFTER_PERIODS * recorderPeriodS(rateBps)
  const followsRate = name === 'HOUSEKEEPING' || name === 'DERIVED'
  return STALE_AFTER_PERIODS * (followsRate ? housekeepingPeriodS(link, rateBps) : 1)
}

export interface Reception {
  packet: Uint8Array
  /** The one before it, for alarms on a change. */
  previous: Uint8Array | null
  receivedS: number
  /** Fixed on reception, so that a later change of rate cannot make an old value fresh again. */
  staleAtS: number
}

export type LatestState = Partial<Record<PeriodicPacket, Reception>>

/** One look-up for each value, since a cycle reads some fifty. */
const PLACES = new Map(
  PARAMETER_NAMES.map((name) => [
    name,
    { kind: PERIODIC_PACKETS.indexOf(PACKET_OF[name]), slot: PARAMETER_SLOTS[name] },
  ]),
)

export class LatestTelemetry {
  private readonly byKind: (Reception | undefined)[]
  private replaced: { name: PeriodicPacket; reception: Reception }[] = []

  constructor(
    private readonly latest: LatestState,
    private readonly clock: GroundClock,
  ) {
    this.byKind = PERIODIC_PACKETS.map((name) => latest[name])
  }

  /** The last value received, however old. Null if it is invalid or has never come. */
  readonly read = ((name: ParameterName) => {
    const place = PLACES.get(name)
    const reception = place && this.byKind[place.kind]
    return reception ? readSlot(reception.packet, place.slot) : null
  }) as ParameterReader

  /** From the packet before the last, or the last if it was the first. */
  readonly readPrevious = ((name: ParameterName) => {
    const place = PLACES.get(name)
    const reception = place && this.byKind[place.kind]
    return reception ? readSlot(reception.previous ?? reception.packet, place.slot) : null
  }) as ParameterReader

  /** Null also for a stale value. */
  readonly readFresh = ((name: ParameterName) =>
    this.isStale(PACKET_OF[name]) ? null : this.read(name)) as ParameterReader

  reception(name: PeriodicPacket): Reception | undefined {
    return this.byKind[PERIODIC_PACKETS.indexOf(name)]
  }

  /** Those of this cycle that were never the latest at its end, since another of their kind came with them. */
  get passedOver(): { name: PeriodicPacket; reception: Reception }[] {
    return this.replaced[0]?.reception.receivedS === this.clock.timeS ? this.replaced : []
  }

  /** A packet that has never come is stale too. */
  isStale(name: PeriodicPacket): boolean {
    return this.clock.timeS >= (this.reception(name)?.staleAtS ?? -Infinity)
  }

  /** When the newest such packet was made; −∞ if none has come. */
  packetTimeS(name: PeriodicPacket): number {
    const reception = this.reception(name)
    return reception ? timeOf(reception.packet) : -Infinity
  }

  /** By the rate that the station is receiving, which it knows even without lock. */
  get housekeepingPeriodS(): number {
    const rateBps = this.read('DSN_BIT_RATE') || this.read('XPDR_RATE')
    return rateBps ? housekeepingPeriodS(this.clock.link, rateBps) : 1
  }

  /** How long housekeeping is past the time when, at that rate, it would be stale. Only the last `listenedS` count. */
  overdueS(listenedS: number): number {
    const { timeS } = this.clock
    const silentS = Math.min(listenedS, timeS - (this.reception('HOUSEKEEPING')?.receivedS ?? timeS))
    return silentS && silentS - STALE_AFTER_PERIODS * this.housekeepingPeriodS
  }

  /** One way. Only the real link delays anything. */
  get delayS(): number {
    return this.clock.link === 'real' ? (this.read('DSN_LIGHT_TIME') ?? 0) : 0
  }

  /** False for a packet that a newer one has overtaken, which is history and changes nothing here. */
  receive(name: PeriodicPacket, packet: Uint8Array): boolean {
    const { timeS, link } = this.clock
    const last = this.reception(name)
    if (last && timeOf(packet) < timeOf(last.packet)) return false
    if (last?.receivedS === timeS) this.replaced = [...this.passedOver, { name, reception: last }]
    // Of two that come in one cycle, the first was never judged, so a change is measured from the one before it.
    const previous = (last?.receivedS === timeS ? last.previous : last?.packet) ?? null
    const reception = { packet, previous, receivedS: timeS, staleAtS: timeS }
    this.latest[name] = this.byKind[PERIODIC_PACKETS.indexOf(name)] = reception
    // The recorder's packet comes ahead of the housekeeping that would give its rate.
    const rateBps = (name === 'RECORDER' && this.read('DSN_BIT_RATE')) || this.read('XPDR_RATE')
    const freshS = freshForS(name, link, rateBps || 1)
    if (this.latenessS(packet) <= freshS) reception.staleAtS += freshS
    return true
  }

  /** How long a packet was held up on its way, going by the times in the others. */
  private latenessS(packet: Uint8Array): number {
    const lagS = Math.max(this.packetTimeS('STATION'), this.packetTimeS('HOUSEKEEPING')) - timeOf(packet)
    if (lagS <= 0) return 0
    const beyondLightS = lagS - Math.round(this.read('DSN_LIGHT_TIME') ?? 0)
    // A lag of one light time is no lateness, even on a console that was told of no delay.
    return this.clock.link === 'real' ? beyondLightS : Math.min(lagS, Math.abs(beyondLightS))
  }
}
