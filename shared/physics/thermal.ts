/** An array's temperature, and the gain that it costs. The figures are assumed but for the bandwidth. */
import type { ArrayName } from '../dictionary/hardware'
import { offBoresightDeg } from './steering'

/** The sticks were tuned to favour the heat of Mercury orbit. */
export const TUNED_TEMPERATURE_C = 150
const SHADED_TEMPERATURE_C = -100
const PERIHELION = { rangeAu: 0.31, temperatureK: 573 }
const ZERO_CELSIUS_K = 273.15
const ALUMINIUM_EXPANSION_PER_K = 23e-6
/** Half of the paper's 1.6% bandwidth, at whose edges the gain is 1 dB down. */
const HALF_BANDWIDTH = 0.008

export function arrayTemperatureC(array: ArrayName, sunAzimuthDeg: number, sunRangeAu: number): number {
  if (Math.abs(offBoresightDeg(array, sunAzimuthDeg)) >= 90) return SHADED_TEMPERATURE_C
  return PERIHELION.temperatureK * Math.sqrt(PERIHELION.rangeAu / sunRangeAu) - ZERO_CELSIUS_K
}

export function temperatureLossDb(temperatureC: number): number {
  return ((ALUMINIUM_EXPANSION_PER_K * (temperatureC - TUNED_TEMPERATURE_C)) / HALF_BANDWIDTH) ** 2
}
