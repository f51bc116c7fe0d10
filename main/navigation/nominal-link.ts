/** The link that a settled spacecraft would have on each date. */
import type { Geometry } from './geometry'
import { perArray, perSide, type ArrayName, type SunAxis } from '@shared/dictionary/hardware'
import { estimateLink, type LinkEstimate } from '@shared/physics/link-estimate'
import { SUN_AXIS_AZIMUTH_DEG } from '@shared/physics/keep-in'
import { achievableRateBps, MIN_RATE_BPS, DESIGN_MARGIN_DB, type Receiver } from '@shared/physics/link-budget'
import { wrapDeg } from '@shared/physics/angles'
import { nominalSign } from './attitude/offset-limits'
import { lumpedEirp } from '@shared/physics/rf-chain'
import { defaultScanRanges, selectEntry } from '@shared/physics/steering'
import { arrayTemperatureC } from '@shared/physics/thermal'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { wordAt } from '@shared/tables/phase-table'

export interface NominalLink {
  array: ArrayName
  /** The highest that leaves the design margin. */
  rateBps: number
}

const earthAzimuthDeg = ({ speDeg }: Geometry, sunAxis: SunAxis): number =>
  wrapDeg(SUN_AXIS_AZIMUTH_DEG[sunAxis] + nominalSign(speDeg) * speDeg)

function settledLink(
  geometry: Geometry,
  sunAxis: SunAxis,
  station: Receiver,
): { array: ArrayName; link: LinkEstimate | null } {
  const sunAzimuthDeg = SUN_AXIS_AZIMUTH_DEG[sunAxis]
  const azimuthDeg = earthAzimuthDeg(geometry, sunAxis)
  const { table, index } = selectEntry(azimuthDeg, defaultScanRanges())
  const link = estimateLink(
    {
      drive: {
        transponder: 'A',
        sspas: perSide(() => ({ mode: table, register: wordAt(LAUNCH_TABLES[table], index) })),
      },
      temperatureC: perArray((array) => arrayTemperatureC(array, sunAzimuthDeg, geometry.sunRangeAu)),
      earth: { azimuthDeg, elevationDeg: 0 },
      rangeKm: geometry.earthRangeKm,
      station,
      rateBps: MIN_RATE_BPS,
    },
    LAUNCH_CALIBRATION,
  )
  return { array: table, link }
}

export function nominalLink(
  geometry: Geometry,
  sunAxis: SunAxis,
  station: Receiver,
  marginDb = DESIGN_MARGIN_DB,
): NominalLink {
  const { array, link } = settledLink(geometry, sunAxis, station)
  return { array, rateBps: achievableRateBps(link?.receivedDbm ?? -Infinity, station, marginDb) }
}

export const nominalEirpDbm = (geometry: Geometry, sunAxis: SunAxis): number =>
  settledLink(geometry, sunAxis, '34M').link?.eirp.totalDbm ?? -Infinity

export const fanbeamEirpDbm = (geometry: Geometry, sunAxis: SunAxis): number =>
  lumpedEirp({ azimuthDeg: earthAzimuthDeg(geometry, sunAxis), elevationDeg: 0 }).totalDbm
