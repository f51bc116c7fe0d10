/** Six dishes, and their gain and noise, after JPL's link design handbook (810-005, modules 101, 104, 105 and 301). */
import stationsCsv from '@resources/dsn-stations.csv?raw'
import { clamp, sinDeg } from '@shared/physics/angles'
import { CONJUNCTION_BLACKOUT_DEG, DOWNLINK_HZ } from '@shared/physics/link-budget'
import type { Antenna, StationName } from '@shared/physics/link-budget'
import type { Dss } from '@shared/records/pass'
import { numberCell, readSheet } from '@shared/text/sheet'

export const RECEIVE_ELEVATION_DEG = 6
export const TRANSMIT_ELEVATION_DEG = 10
export const SWEEP_S = 420

const PERCENTILES = [0, 0.25, 0.5, 0.9, 0.99]
const ZENITH_LOSS_DB = {
  Goldstone: [0.037, 0.039, 0.04, 0.045, 0.07],
  Canberra: [0.039, 0.045, 0.047, 0.057, 0.132],
  Madrid: [0.038, 0.043, 0.045, 0.058, 0.132],
}
const COSMIC_BACKGROUND_K = 2.725
const FRAME_ERRORS_FROM_DEG = 2.3

/** The gain and noise terms have the handbook's names. */
export interface Dish {
  dss: Dss
  complex: keyof typeof ZENITH_LOSS_DB
  station: StationName
  latitudeDeg: number
  longitudeDeg: number
  heightM: number
  f0Hz: number
  g0Dbi: number
  g1DbPerDeg2: number
  gammaDeg: number
  t1K: number
  t2K: number
  aPerDeg: number
}

export const DISHES = Object.fromEntries(
  readSheet(stationsCsv, ['dss']).map((row) => {
    const dish: Dish = {
      dss: numberCell(row, 'dss') as Dss,
      complex: row.cells.complex as Dish['complex'],
      station: row.cells.kind?.startsWith('70') ? '70M' : '34M',
      latitudeDeg: numberCell(row, 'lat_deg'),
      longitudeDeg: numberCell(row, 'lon_deg'),
      heightM: numberCell(row, 'height_m'),
      f0Hz: numberCell(row, 'f0_mhz') * 1e6,
      g0Dbi: numberCell(row, 'g0_dbi'),
      g1DbPerDeg2: numberCell(row, 'g1_db_deg2'),
      gammaDeg: numberCell(row, 'gamma_deg'),
      t1K: numberCell(row, 't1_k'),
      t2K: numberCell(row, 't2_k'),
      aPerDeg: numberCell(row, 'a_per_deg'),
    }
    return [dish.dss, dish]
  }),
) as Record<Dss, Dish>

function zenithLossDb({ complex }: Dish, weather: number): number {
  const above = Math.max(
    1,
    PERCENTILES.findIndex((percentile) => percentile >= weather),
  )
  const [from = 0, to = 1] = PERCENTILES.slice(above - 1)
  const [fromDb = 0, toDb = 0] = ZENITH_LOSS_DB[complex].slice(above - 1)
  return fromDb + ((toDb - fromDb) * (weather - from)) / (to - from)
}

export function sunNoiseK(sepDeg: number): number {
  if (sepDeg < 0.75) return 5000 * Math.exp(-6.6 * sepDeg)
  return sepDeg <= 4 ? 100 * Math.exp(-1.4 * sepDeg) : 0
}

export interface Conditions {
  elevationDeg: number
  /** The percentile of air loss. */
  weather: number
  sepDeg: number
}

/** The gain has the air's loss taken off. */
export function antennaOf(dish: Dish, { elevationDeg, weather, sepDeg }: Conditions): Antenna {
  const airDb = zenithLossDb(dish, weather) / sinDeg(elevationDeg)
  const loss = 10 ** (airDb / 10)
  const sagDb = dish.g1DbPerDeg2 * (elevationDeg - dish.gammaDeg) ** 2
  const ownK = dish.t1K + dish.t2K * Math.exp(-dish.aPerDeg * elevationDeg)
  const skyK = (255 + 25 * weather) * (1 - 1 / loss) + COSMIC_BACKGROUND_K / loss
  return {
    gainDbi: dish.g0Dbi + 20 * Math.log10(DOWNLINK_HZ / dish.f0Hz) - sagDb - airDb,
    noiseTemperatureK: ownK + skyK + sunNoiseK(sepDeg),
  }
}

/** The share of packets that the corona spoils. Only a signal from beyond the Sun passes through it. */
export function frameErrorShare({ sepDeg, speDeg }: { sepDeg: number; speDeg: number }): number {
  if (speDeg >= 90) return 0
  return clamp((FRAME_ERRORS_FROM_DEG - sepDeg) / (FRAME_ERRORS_FROM_DEG - CONJUNCTION_BLACKOUT_DEG), 0, 1)
}
