/**
 * One cycle of guidance and control: move the attitude, add up momentum, and choose the table entry. The spacecraft
 * flies by it, and the ground forecasts by it from a state of its own.
 */
import type { Geometry } from '../geometry'
import type { EventName } from '@shared/dictionary/events'
import { ARRAYS } from '@shared/dictionary/hardware'
import { compose, rotate, rotateBack, rotationZ, toDirection } from '@shared/physics/frames'
import type { Rotation } from '@shared/physics/frames'
import { outsideKeepInDeg } from '@shared/physics/keep-in'
import { MOMENTUM_DUMP_NMS, solarTorqueNm } from '@shared/physics/momentum'
import { selectEntry } from '@shared/physics/steering'
import { add, length, subtract } from '@shared/physics/vector'
import { downlinkAttitude } from '../attitude/downlink-attitude'
import { momentumOffsets, trimAttitude } from '../attitude/momentum-control'
import { solvePointing } from '../attitude/offset-limits'
import { slewStep, withinOneStep } from '../attitude/slew'
import type { GncState } from './state'

type Report = (name: EventName, detail?: number) => void

/** Near the SPE bound a small change of offset is a large roll, so a longer period would move in jerks. */
const MOMENTUM_PERIOD_S = 4

export function stepGnc(gnc: GncState, geometry: Geometry, timeS: number, report: Report): void {
  if (gnc.ephemerisLost || gnc.mode === 'HOLD') {
    gnc.slewing = false
  } else if (gnc.mode === 'ROTATE') {
    turnAboutZ(gnc, geometry, report)
  } else {
    if (gnc.mode === 'MOMENTUM' && timeS % MOMENTUM_PERIOD_S === 0) chooseMomentumOffsets(gnc, geometry)
    trackEarth(gnc, geometry, report)
  }
  updateDirections(gnc, geometry)
  accumulateMomentum(gnc, geometry, report)
}

/**
 * A cycle of the history before a scenario starts. It keeps the start's roll and gathers no momentum, so that
 * the start is settled even when it falls just after SPE crosses 90.
 */
export function stepGncBeforeStart(gnc: GncState, geometry: Geometry): void {
  const sunAzimuthDeg = gnc.sun.azimuthDeg
  const earthAzimuthDeg = sunAzimuthDeg + (gnc.sign ?? -1) * geometry.speDeg
  gnc.attitude = downlinkAttitude(
    geometry,
    gnc.sunAxis,
    { offsets: gnc.offsets, earthAzimuthDeg },
    gnc.attitude,
  )
  updateDirections(gnc, geometry)
}

function updateDirections(gnc: GncState, geometry: Geometry): void {
  gnc.sun = toDirection(rotate(gnc.attitude, geometry.sun))
  // Without an ephemeris the software steers as if Earth lay on −Y (paper, footnote 3).
  gnc.earth = gnc.ephemerisLost
    ? { azimuthDeg: 0, elevationDeg: 0 }
    : toDirection(rotate(gnc.attitude, geometry.earth))
  gnc.entry = selectEntry(gnc.earth.azimuthDeg, gnc.scanRanges)
}

function trackEarth(gnc: GncState, geometry: Geometry, report: Report): void {
  const { sunAxis: axis, offsets, fieldsOfView, sign: signInUse } = gnc
  const pointing = solvePointing({ speDeg: geometry.speDeg, axis, offsets, fieldsOfView, signInUse })
  const target = downlinkAttitude(geometry, gnc.sunAxis, pointing, gnc.attitude)
  const slewing = !withinOneStep(gnc.attitude, target)
  if (slewing && gnc.sign === -pointing.sign) report('ROLL_STARTED', ARRAYS.indexOf(pointing.array))
  else if (slewing !== gnc.slewing) report(slewing ? 'SLEW_STARTED' : 'SLEW_ENDED')
  gnc.attitude = slewing ? slewStep(gnc.attitude, gnc.sun, target, geometry.sun) : target
  gnc.slewing = slewing
  gnc.sign = pointing.sign
  gnc.limit = pointing.limit
}

export function chooseMomentumOffsets(gnc: GncState, geometry: Geometry): void {
  const trim = trimAttitude(geometry, gnc.sunAxis, gnc.sign, gnc.attitude)
  const errorNms = subtract(gnc.momentumTargetNms, rotate(trim, gnc.momentumNms))
  gnc.offsets = momentumOffsets(errorNms, gnc.sunAxis, geometry.sunRangeAu)
}

function turnAboutZ(gnc: GncState, geometry: Geometry, report: Report): void {
  const outsideDeg = (attitude: Rotation): number =>
    outsideKeepInDeg(toDirection(rotate(attitude, geometry.sun)), gnc.sunAxis)
  const turnedBy = (angleDeg: number): Rotation => compose(rotationZ(angleDeg), gnc.attitude)
  const next = turnedBy(gnc.rotationRateDegS)
  gnc.slewing = gnc.rotationRateDegS !== 0
  // A turn back toward the zone is always allowed.
  if (!gnc.skiEnabled || outsideDeg(next) <= Math.max(0, outsideDeg(gnc.attitude)) + 1e-9) {
    gnc.attitude = next
    return
  }
  const roomDeg = Math.max(0, Math.abs(gnc.rotationRateDegS) - outsideDeg(next))
  gnc.attitude = turnedBy(Math.sign(gnc.rotationRateDegS) * roomDeg)
  gnc.mode = 'HOLD'
  gnc.slewing = false
  report('SKI_STOP')
}

function accumulateMomentum(gnc: GncState, geometry: Geometry, report: Report): void {
  const torqueNm = solarTorqueNm(rotate(gnc.attitude, geometry.sun), geometry.sunRangeAu)
  gnc.momentumNms = add(gnc.momentumNms, rotateBack(gnc.attitude, torqueNm))
  if (length(gnc.momentumNms) < MOMENTUM_DUMP_NMS) return
  gnc.momentumNms = [0, 0, 0]
  report('MOMENTUM_DUMPED')
}
