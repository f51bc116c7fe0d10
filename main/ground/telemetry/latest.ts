/** The newest packet of each periodic kind. Values are decoded only when asked for. */
import {
  PACKET_OF,
  type ParameterName,
  type ParameterReader,
  type PeriodicPacket,
} from '@shared/dictionary/telemetry'
import { housekeepingPeriodS, type LinkKind } from '@shared/link'
import { timeOf } from '@shared/packets/ccsds'
import { readSlot } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'

const STALE_AFTER_PERIODS = 3

export interface Reception {
  packet: Uint8Array
  receivedS: number
  /** Fixed on reception, so that a later change of rate cannot make an old value fresh again. */
  staleAtS: number
}

export type LatestState = Partial<Record<PeriodicPacket, Reception>>

export class LatestTelemetry {
  constructor(
    private readonly latest: LatestState,
    private readonly clock: { readonly timeS: number; readonly link: LinkKind },
  ) {}

  /** The last value received, however old. Null if it is invalid or has never come. */
  readonly read = ((name: ParameterName) => {
    const reception = this.latest[PACKET_OF[name]]
    return reception ? readSlot(reception.packet, PARAMETER_SLOTS[name]) : null
  }) as ParameterReader

  /** Null also for a stale value. */
  readonly readFresh = ((name: ParameterName) =>
    this.isStale(PACKET_OF[name]) ? null : this.read(name)) as ParameterReader

  reception(name: PeriodicPacket): Reception | undefined {
    return this.latest[name]
  }

  /** A packet that has never come is stale too. */
  isStale(name: PeriodicPacket): boolean {
    return this.clock.timeS >= (this.latest[name]?.staleAtS ?? -Infinity)
  }

  /** When the newest such packet was made; −∞ if none has come. */
  packetTimeS(name: PeriodicPacket): number {
    const reception = this.latest[name]
    return reception ? timeOf(reception.packet) : -Infinity
  }

  /** By the rate that the station is receiving, which it knows even without lock. */
  get housekeepingPeriodS(): number {
    return housekeepingPeriodS(this.clock.link, this.read('DSN_BIT_RATE') ?? Infinity) || 1
  }

  /** One way. Only the real link delays anything. */
  get delayS(): number {
    return this.clock.link === 'real' ? (this.read('DSN_LIGHT_TIME') ?? 0) : 0
  }

  receive(name: PeriodicPacket, packet: Uint8Array): void {
    const { timeS, link } = this.clock
    const reception = { packet, receivedS: timeS, staleAtS: timeS }
    this.latest[name] = reception
    const followsRate = name === 'HOUSEKEEPING' || name === 'DERIVED'
    const periodS = followsRate ? housekeepingPeriodS(link, this.read('XPDR_RATE') || 1) : 1
    reception.staleAtS += STALE_AFTER_PERIODS * periodS
  }
}
