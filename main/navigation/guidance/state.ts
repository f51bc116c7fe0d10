import type { GncMode, OffsetLimit } from '@shared/dictionary/housekeeping'
import type { Geometry } from '../geometry'
import type { SunAxis } from '@shared/dictionary/hardware'
import { rotate, toDirection, type Direction, type Rotation } from '@shared/physics/frames'
import { defaultFieldsOfView, defaultScanRanges, selectEntry } from '@shared/physics/steering'
import type { Sectors, TableEntry } from '@shared/physics/steering'
import type { Vec3 } from '@shared/physics/vector'
import { downlinkAttitude } from '../attitude/downlink-attitude'
import { solvePointing, type Sign } from '../attitude/offset-limits'

export interface GncState {
  mode: GncMode
  sunAxis: SunAxis
  /** As commanded or as momentum control wants them, before any limit. */
  offsets: Direction
  momentumTargetNms: Vec3
  rotationRateDegS: number
  skiEnabled: boolean
  scanRanges: Sectors
  fieldsOfView: Sectors
  /** Null when the spacecraft is not in a downlink attitude. */
  sign: Sign | null
  limit: OffsetLimit
  slewing: boolean
  ephemerisLost: boolean
  /** EME2000 to body. */
  attitude: Rotation
  /** In the inertial frame. */
  momentumNms: Vec3
  sun: Direction
  earth: Direction
  entry: TableEntry
}

export function settledGnc(geometry: Geometry, sunAxis: SunAxis, skiEnabled: boolean): GncState {
  const offsets = { azimuthDeg: 0, elevationDeg: 0 }
  const scanRanges = defaultScanRanges()
  const fieldsOfView = defaultFieldsOfView()
  const pointing = solvePointing({
    speDeg: geometry.speDeg,
    axis: sunAxis,
    offsets,
    fieldsOfView,
    signInUse: null,
  })
  const attitude = downlinkAttitude(geometry, sunAxis, pointing)
  return {
    mode: 'DOWNLINK',
    sunAxis,
    offsets,
    momentumTargetNms: [0, 0, 0],
    rotationRateDegS: 0,
    skiEnabled,
    scanRanges,
    fieldsOfView,
    sign: pointing.sign,
    limit: 'NONE',
    slewing: false,
    ephemerisLost: false,
    attitude,
    momentumNms: [0, 0, 0],
    sun: toDirection(rotate(attitude, geometry.sun)),
    earth: toDirection(rotate(attitude, geometry.earth)),
    entry: selectEntry(pointing.earthAzimuthDeg, scanRanges),
  }
}
