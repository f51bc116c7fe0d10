/** The Deep Space Network station: its receiver's locks, and its own readings. */
import { yesNo } from '@shared/dictionary/fields'
import type { PacketValues } from '@shared/dictionary/telemetry'
import type { Geometry } from '../navigation/geometry'
import {
  carrierThresholdDbm,
  LOCK_TIME_S,
  SATURATION_DBM,
  telemetryThresholdDbm,
} from '@shared/physics/link-budget'
import type { Receiver, StationName } from '@shared/physics/link-budget'
import { gaussian, type Random } from '../spacecraft/random'
import { lightTimeS, type Signal } from './space-link'

const READING_NOISE_DB = 0.05

type Tuning = Pick<Signal, 'powerDbm' | 'transponder' | 'rateBps'>

export interface Locks extends Tuning {
  /** Seconds for which each has been strong enough and unchanged, this one included. */
  carrierGoodS: number
  telemetryGoodS: number
}

export interface Station extends Locks {
  name: StationName
  noise: Random
}

export const hasCarrierLock = ({ carrierGoodS }: Locks): boolean => carrierGoodS > LOCK_TIME_S
export const hasTelemetryLock = ({ telemetryGoodS }: Locks): boolean => telemetryGoodS > LOCK_TIME_S

export function lockedStation(name: StationName, rateBps: number, noise: Random): Station {
  const settledS = LOCK_TIME_S + 1
  return {
    name,
    powerDbm: null,
    transponder: 'A',
    rateBps,
    carrierGoodS: settledS,
    telemetryGoodS: settledS,
    noise,
  }
}

/** Takes one second of signal, and gives the packets that were in lock from their first bit to their last. */
export function receive(
  station: Locks,
  { powerDbm, transponder, rateBps, packets }: Signal,
  receiver: Receiver,
): Uint8Array[] {
  if (transponder !== station.transponder) station.carrierGoodS = station.telemetryGoodS = 0
  if (rateBps !== station.rateBps) station.telemetryGoodS = 0
  const hasCarrier = powerDbm !== null && powerDbm >= carrierThresholdDbm(receiver)
  const hasTelemetry = hasCarrier && powerDbm >= telemetryThresholdDbm(receiver, rateBps)
  station.carrierGoodS = hasCarrier ? station.carrierGoodS + 1 : 0
  station.telemetryGoodS = hasTelemetry ? station.telemetryGoodS + 1 : 0
  station.powerDbm = powerDbm
  station.transponder = transponder
  station.rateBps = rateBps
  return packets
    .filter(({ earlierS }) => station.telemetryGoodS > LOCK_TIME_S + earlierS)
    .map(({ packet }) => packet)
}

export function stationReadings(
  station: Locks,
  name: StationName,
  noise: Random,
  geometry: Geometry,
  receiver: Receiver = name,
): PacketValues<'STATION'> {
  const noiseDb = READING_NOISE_DB * gaussian(noise)
  const readingDbm = station.powerDbm === null ? null : station.powerDbm + noiseDb
  return {
    DSN_STATION: name,
    DSN_SIGNAL: yesNo(readingDbm !== null),
    DSN_RX_POWER: readingDbm,
    DSN_MARGIN: readingDbm === null ? null : readingDbm - telemetryThresholdDbm(receiver, station.rateBps),
    DSN_CARRIER_LOCK: yesNo(hasCarrierLock(station)),
    DSN_TELEMETRY_LOCK: yesNo(hasTelemetryLock(station)),
    DSN_SATURATED: yesNo(readingDbm !== null && readingDbm > SATURATION_DBM),
    DSN_BIT_RATE: station.rateBps,
    DSN_LIGHT_TIME: lightTimeS(geometry),
    DSN_SEP: geometry.sepDeg,
  }
}
