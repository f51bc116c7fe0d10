/** From EIRP to the station's receiver. Frequency, stations, modulation and thresholds are assumed. */
import { clamp } from './angles'

export const LIGHT_SPEED_KM_S = 299_792.458
export const AU_KM = 149_597_870.7
export const DOWNLINK_HZ = 8432e6
const BOLTZMANN_DBM_PER_HZ_K = 10 * Math.log10(1.380649e-23) + 30

export const STATION_NAMES = ['34M', '70M'] as const
export type StationName = (typeof STATION_NAMES)[number]

export interface Antenna {
  gainDbi: number
  noiseTemperatureK: number
}

export const STATIONS: Record<StationName, Antenna> = {
  '34M': { gainDbi: 68.1, noiseTemperatureK: 30 },
  '70M': { gainDbi: 74.2, noiseTemperatureK: 20 },
}

/** One of the two stations that never change, or a dish as it is at some elevation and in some weather. */
export type Receiver = StationName | Antenna
export const antennaFor = (station: Receiver): Antenna =>
  typeof station === 'string' ? STATIONS[station] : station
export const gOverTDb = ({ gainDbi, noiseTemperatureK }: Antenna): number =>
  gainDbi - 10 * Math.log10(noiseTemperatureK)

const MODULATION_INDEX_RAD = 1.2
const CARRIER_SHARE_DB = 20 * Math.log10(Math.cos(MODULATION_INDEX_RAD))
const DATA_SHARE_DB = 20 * Math.log10(Math.sin(MODULATION_INDEX_RAD))
/** In a 1 Hz loop. */
const CARRIER_LOOP_SNR_DB = 10
/** For the rate 1/6 turbo code. */
const REQUIRED_EB_N0_DB = 0.3

export const MIN_RATE_BPS = 10
export const MAX_RATE_BPS = 104_000
export const DESIGN_MARGIN_DB = 10
export const LOCK_TIME_S = 5
export const SATURATION_DBM = -90
/** Sun-Earth-probe angles. */
export const CONJUNCTION_CAUTION_DEG = 3
export const CONJUNCTION_BLACKOUT_DEG = 1

export function spaceLossDb(rangeKm: number): number {
  return 20 * Math.log10((4 * Math.PI * rangeKm * DOWNLINK_HZ) / LIGHT_SPEED_KM_S)
}

export function receivedPowerDbm(eirpDbm: number, rangeKm: number, station: Receiver): number {
  return eirpDbm - spaceLossDb(rangeKm) + antennaFor(station).gainDbi
}

export function noiseDensityDbmHz(station: Receiver): number {
  return BOLTZMANN_DBM_PER_HZ_K + 10 * Math.log10(antennaFor(station).noiseTemperatureK)
}

/** The received power below which the carrier loop lets go. */
export function carrierThresholdDbm(station: Receiver): number {
  return noiseDensityDbmHz(station) + CARRIER_LOOP_SNR_DB - CARRIER_SHARE_DB
}

/** The received power at which the margin is zero. */
export function telemetryThresholdDbm(station: Receiver, rateBps: number): number {
  return noiseDensityDbmHz(station) + 10 * Math.log10(rateBps) + REQUIRED_EB_N0_DB - DATA_SHARE_DB
}

/** The highest rate that leaves `marginDb`, or the lowest rate if none does. */
export function achievableRateBps(powerDbm: number, station: Receiver, marginDb = DESIGN_MARGIN_DB): number {
  const rateBps = 10 ** ((powerDbm - marginDb - telemetryThresholdDbm(station, 1)) / 10)
  return clamp(Math.floor(rateBps), MIN_RATE_BPS, MAX_RATE_BPS)
}
