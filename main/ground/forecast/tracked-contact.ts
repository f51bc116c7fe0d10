/** The station's side of a forecast in a scenario with tracks, by the schedule. */
import type { ParameterReader } from '@shared/dictionary/telemetry'
import type { Hazard } from '@shared/dictionary/hazards'
import { gOverTDb } from '@shared/physics/link-budget'
import { DSS_NUMBERS, MAX_WEATHER, type Dss } from '@shared/records/pass'
import { formatDuration, formatUtc } from '@shared/time/utc'
import { antennaOf, DISHES, TRANSMIT_ELEVATION_DEG } from '../../navigation/passes/dishes'
import type { Schedule } from '../../navigation/passes/schedule'
import { NO_UPLINK_LEFT } from '../commanding/uplink'
import type { Basis } from './basis'
import type { Contact } from './contact'

const LONGEST_QUIET_WAIT_S = 60
/** G/T is read to 0.01 dB. */
const WEATHER_SHOWS_DB = 0.05

/** The weather at the dish now heard, where its G/T is not what the scenario's would give. */
function weatherRead(read: ParameterReader, expected: number): Partial<Record<Dss, number>> {
  const dss = DSS_NUMBERS.find((number) => number === read('DSN_DSS'))
  const [elevationDeg, sepDeg, readDb] = [read('DSN_EL'), read('DSN_SEP'), read('DSN_G_OVER_T')]
  if (dss === undefined || elevationDeg === null || sepDeg === null || readDb === null) return {}
  const excessDb = (weather: number): number =>
    gOverTDb(antennaOf(DISHES[dss], { elevationDeg, weather, sepDeg })) - readDb
  if (Math.abs(excessDb(expected)) < WEATHER_SHOWS_DB) return {}
  let [drier, wetter] = [0, MAX_WEATHER]
  while (wetter - drier > 1e-4) {
    const middle = (drier + wetter) / 2
    if (excessDb(middle) > 0) drier = middle
    else wetter = middle
  }
  return { [dss]: wetter }
}

export function trackedContact(
  { coverage, telemetry }: Basis,
  schedule: Schedule,
  delayS: Contact['delayS'],
): Contact {
  const weather = weatherRead(telemetry.read, schedule.weather)
  return {
    delayS,
    hear(onBoardS, geometry) {
      const receivedS = onBoardS + Math.round(delayS(geometry))
      const { dss, way, isOcculted } = schedule.stageAt(receivedS)
      const contact = schedule.contactFrom(receivedS)
      // Between tracks, a command is judged by what the next dish would make of it, low in its sky.
      const judge = dss ?? (contact && schedule.stageAt(contact.fromS).dss) ?? 25
      const elevationDeg = dss === null ? TRANSMIT_ELEVATION_DEG : schedule.sky.elevationDeg(dss, receivedS)
      const conditions = {
        elevationDeg,
        weather: (dss && weather[dss]) ?? schedule.weather,
        sepDeg: geometry.sepDeg,
      }
      const hidden = isOcculted ? 'occultation' : 'conjunction'
      return {
        station: antennaOf(DISHES[judge], conditions),
        silence: dss === null ? 'noTrack' : way === 'NONE' ? hidden : null,
        tuning: String(contact?.fromS),
      }
    },
    nextChangeS(onBoardS) {
      const { toS } = schedule.stageAt(onBoardS + Math.round(schedule.sky.delayS(onBoardS)))
      return Math.max(onBoardS + 1, toS - Math.round(schedule.sky.delayS(toS - schedule.sky.delayS(toS))))
    },
    radiateS: (wantedS, lengthS) => coverage.fitsS(wantedS, lengthS) ?? wantedS,
    lossOf: (radiatedS) =>
      (coverage.windowFrom(radiatedS)?.fromS ?? Infinity) <= radiatedS ? null : NO_UPLINK_LEFT,
    waitOf: (wantedS, sentS) => waitHazards({ coverage, telemetry }, wantedS, sentS),
  }
}

/** For a command that is handed to the station at `wantedS`, and whose turn comes at `turnS`. */
export function waitHazards(
  { coverage, telemetry }: Pick<Basis, 'coverage' | 'telemetry'>,
  wantedS: number,
  turnS = wantedS,
): Hazard[] {
  const opensS = coverage.schedule && coverage.windowFrom(turnS)?.fromS
  if (!opensS) return []
  const waits = (until: string): Hazard[] => [
    { name: 'WAITS_FOR_UPLINK', consequence: `It waits in the station's queue until ${until}.` },
  ]
  if (opensS - wantedS > LONGEST_QUIET_WAIT_S)
    return waits(
      `commands can next go, at ${formatUtc(opensS)}, which is ${formatDuration(opensS - wantedS)} later`,
    )
  const readS = telemetry.packetTimeS('TRACKING')
  const isHeldUp =
    opensS <= readS && wantedS - readS <= LONGEST_QUIET_WAIT_S && telemetry.read('DSN_UPLINK') !== 'COMMAND'
  return isHeldUp ? waits('a dish has swept again: commands should be able to go now, but cannot') : []
}
