/** From the state on board to the signal at the station, and the receiver's locks. */
import { perArray, perSide } from '@shared/dictionary/hardware'
import { LOCK_TIME_S } from '@shared/physics/link-budget'
import { estimateLink, type LinkEstimate, type LinkPicture } from '@shared/physics/link-estimate'
import { arrayTemperatureC } from '@shared/physics/thermal'
import type { Moment, OutageCause } from '@shared/records/forecast'
import type { Outlook, Reception } from './outlook'
import type { Setting } from './setting'

type Source = Pick<Outlook, 'timeS' | 'geometry' | 'gnc' | 'steering' | 'transponder' | 'rateBps'>

export function pictureOf(
  { geometry, gnc, steering: { sspas }, transponder, rateBps }: Source,
  station: LinkPicture['station'],
): LinkPicture {
  return {
    drive: {
      transponder,
      sspas: perSide((side) => ({
        mode: sspas[side].silent ? 'OFF' : sspas[side].mode,
        register: sspas[side].register,
      })),
    },
    temperatureC: perArray((array) => arrayTemperatureC(array, gnc.sun.azimuthDeg, geometry.sunRangeAu)),
    earth: gnc.ephemerisLost ? null : gnc.earth,
    rangeKm: geometry.earthRangeKm,
    station,
    rateBps,
  }
}

function lessened(link: LinkEstimate, byDb: number): LinkEstimate {
  return {
    eirp: link.eirp,
    receivedDbm: link.receivedDbm - byDb,
    telemetryMarginDb: link.telemetryMarginDb - byDb,
    carrierMarginDb: link.carrierMarginDb - byDb,
  }
}

export const holdsLock = (link: LinkEstimate | null): boolean =>
  link !== null && link.telemetryMarginDb >= 0 && link.carrierMarginDb >= 0

/** Without `last`, the station is taken to be in lock already if it can be: that is how the housekeeping came. */
export function receive(source: Source, last: Reception | null, setting: Setting): Reception {
  const { timeS, transponder, rateBps } = source
  const { station, silence, tuning } = setting.contact.hear(timeS, source.geometry)
  const modelled = estimateLink(pictureOf(source, station), setting.calibration)
  const link = modelled && setting.shortfallDb !== 0 ? lessened(modelled, setting.shortfallDb) : modelled
  const hasCarrier = silence === null && link !== null && link.carrierMarginDb >= 0
  const isRetuned = last !== null && (last.transponder !== transponder || last.tuning !== tuning)
  const lockS = (isStrong: boolean, isChanged: boolean, lastS: number | null): number | null =>
    !isStrong ? null : !last ? timeS : isChanged || lastS === null ? timeS + LOCK_TIME_S : lastS
  return {
    station,
    silence,
    tuning,
    link,
    transponder,
    rateBps,
    carrierLockS: lockS(hasCarrier, isRetuned, last && last.carrierLockS),
    telemetryLockS: lockS(
      hasCarrier && holdsLock(link),
      isRetuned || last?.rateBps !== rateBps,
      last && last.telemetryLockS,
    ),
  }
}

export const hasCarrier = ({ timeS, reception }: Outlook): boolean =>
  timeS >= (reception.carrierLockS ?? Infinity)
export const isLocked = ({ timeS, reception }: Outlook): boolean =>
  timeS >= (reception.telemetryLockS ?? Infinity)

/** Null when no signal reaches the station. */
export const heardLink = ({ reception }: Outlook): LinkEstimate | null =>
  reception.silence ? null : reception.link

export function causeOf({ reception: { silence, link } }: Outlook): OutageCause {
  return silence ?? (link === null ? 'dark' : holdsLock(link) ? 'retune' : 'weak')
}

export function momentOf(
  { timeS, geometry }: Pick<Outlook, 'timeS' | 'geometry'>,
  { contact }: Setting,
): Moment {
  return { onBoardS: timeS, receivedS: timeS + Math.round(contact.delayS(geometry)) }
}
