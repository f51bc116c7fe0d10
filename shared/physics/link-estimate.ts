/** The ground's picture of the downlink, from telemetry and its own calibration and nothing else. */
import type { ParameterReader } from '../dictionary/telemetry'
import { perArray } from '../dictionary/hardware'
import type { Direction } from './frames'
import { carrierThresholdDbm, LIGHT_SPEED_KM_S, receivedPowerDbm } from './link-budget'
import { telemetryThresholdDbm, type Receiver } from './link-budget'
import { eirpToward, stickPhasesDeg, type Eirp, type Radiators, type RfDrive } from './rf-chain'
import { TUNED_TEMPERATURE_C } from './thermal'
import type { Calibration } from '../tables/calibration'

/** What the power radiated toward Earth depends on. */
export interface BeamPicture {
  drive: RfDrive
  temperatureC: Radiators['temperatureC']
  /** Null when G&C has lost its ephemeris. */
  earth: Direction | null
}

/** What becomes of it on the way. */
export interface PathPicture {
  rangeKm: number
  station: Receiver
  rateBps: number
}

/** What the link depends on. A prediction changes a copy of this and estimates again. */
export type LinkPicture = BeamPicture & PathPicture

/** An SSPA that is on but silent is taken to be dark, which is the safer guess. */
function sspaDrive(mode: RfDrive['sspas']['A']['mode'] | null, echo: number | null): RfDrive['sspas']['A'] {
  return mode === null || echo === null ? { mode: 'OFF', register: 0 } : { mode, register: echo }
}

/** With tracks, the dish that the console hears, by its own readings. */
function heardDish(read: ParameterReader): Receiver | null {
  const [gOverTDb, noiseTemperatureK] = [read('DSN_G_OVER_T'), read('DSN_SYSTEM_TEMP')]
  if (gOverTDb === null || !noiseTemperatureK) return null
  return { gainDbi: gOverTDb + 10 * Math.log10(noiseTemperatureK), noiseTemperatureK }
}

/** Null until housekeeping has come. */
export function beamPicture(read: ParameterReader): BeamPicture | null {
  const transponder = read('XPDR_ACTIVE')
  if (transponder === null) return null
  const earth = { azimuthDeg: read('GNC_EARTH_AZ') ?? 0, elevationDeg: read('GNC_EARTH_EL') ?? 0 }
  return {
    drive: {
      transponder,
      sspas: {
        A: sspaDrive(read('SSPA_A_MODE'), read('SSPA_A_ECHO')),
        B: sspaDrive(read('SSPA_B_MODE'), read('SSPA_B_ECHO')),
      },
    },
    temperatureC: {
      FRONT: read('ANT_FRONT_TEMP') ?? TUNED_TEMPERATURE_C,
      BACK: read('ANT_BACK_TEMP') ?? TUNED_TEMPERATURE_C,
    },
    earth: read('GNC_EPHEMERIS_VALID') === 'YES' ? earth : null,
  }
}

/** Null until both housekeeping and the station's readings have come. */
export function pathPicture(read: ParameterReader): PathPicture | null {
  const rateBps = read('XPDR_RATE')
  const station = heardDish(read) ?? read('DSN_STATION')
  const lightTimeS = read('DSN_LIGHT_TIME')
  if (rateBps === null || station === null || lightTimeS === null) return null
  return { rangeKm: lightTimeS * LIGHT_SPEED_KM_S, station, rateBps }
}

export function linkPicture(read: ParameterReader): LinkPicture | null {
  const beam = beamPicture(read)
  const path = pathPicture(read)
  return beam && path && { ...beam, ...path }
}

export function radiatorsOf({ drive, temperatureC }: BeamPicture, calibration: Calibration): Radiators {
  return {
    phasesDeg: perArray((array) => stickPhasesDeg(array, drive, calibration[array])),
    temperatureC,
    lumped: drive.sspas.A.mode === 'LUMPED' || drive.sspas.B.mode === 'LUMPED',
  }
}

export interface LinkEstimate {
  eirp: Eirp
  receivedDbm: number
  telemetryMarginDb: number
  carrierMarginDb: number
}

/** Null when nothing radiates, or Earth's direction is not known. */
export function estimateEirp(picture: BeamPicture, calibration: Calibration): Eirp | null {
  return picture.earth && eirpToward(radiatorsOf(picture, calibration), picture.earth)
}

export function estimateLink(picture: LinkPicture, calibration: Calibration): LinkEstimate | null {
  const eirp = estimateEirp(picture, calibration)
  if (!eirp) return null
  const receivedDbm = receivedPowerDbm(eirp.totalDbm, picture.rangeKm, picture.station)
  return {
    eirp,
    receivedDbm,
    telemetryMarginDb: receivedDbm - telemetryThresholdDbm(picture.station, picture.rateBps),
    carrierMarginDb: receivedDbm - carrierThresholdDbm(picture.station),
  }
}
