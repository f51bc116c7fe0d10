/** The link budget as rows, in the order in which an engineer adds them up. */
import type { LinkEstimate, LinkPicture } from '@shared/physics/link-estimate'
import {
  achievableRateBps,
  antennaFor,
  DESIGN_MARGIN_DB,
  noiseDensityDbmHz,
  spaceLossDb,
} from '@shared/physics/link-budget'
import { telemetryThresholdDbm } from '@shared/physics/link-budget'
import type { Eirp } from '@shared/physics/rf-chain'
import { formatFixed, formatGrouped, formatSigned } from '@shared/text/numbers'

export interface Term {
  label: string
  text: string
  unit: string
  note: string
  isSum?: boolean
}

const ANTENNAS: Record<Eirp['antenna'], string> = {
  FRONT: 'Front stick',
  BACK: 'Back stick',
  FANBEAM: 'Fanbeam',
  LOW_GAIN: 'Low-gain antenna',
}

const level = (label: string, value: number, unit: string, note: string): Term => ({
  label,
  text: formatFixed(value, 1),
  unit,
  note,
})
const gain = (label: string, value: number, unit: string, note: string): Term => ({
  label,
  text: formatSigned(value, 1),
  unit,
  note,
})

export function transmitTerms(eirp: Eirp): Term[] {
  return [
    level('Amplifier', eirp.powerDbm, 'dBm', 'One stick amplifier, or the lumped output'),
    gain(ANTENNAS[eirp.antenna], eirp.gainDbic, 'dBic', 'The gain of one radiator, on its boresight'),
    gain('Feed, radome', eirp.feedDb, 'dB', 'Loss between the amplifier and space'),
    gain(
      'Array factor',
      eirp.arrayFactorDb,
      'dB',
      'The sticks added toward Earth: 18.1 dB for eight in phase, 12.0 for four',
    ),
    gain('Scan', eirp.scanDb, 'dB', "The radiator's own pattern, at Earth's angle off boresight"),
    gain('Elevation', eirp.elevationDb, 'dB', "For Earth's angle out of the scan plane"),
    gain('Temperature', eirp.temperatureDb, 'dB', 'The sticks are tuned for 150 °C'),
    {
      ...level('EIRP', eirp.totalDbm, 'dBm', 'Effective isotropic radiated power toward Earth'),
      isSum: true,
    },
  ]
}

export function receiveTerms({ rangeKm, station, rateBps }: LinkPicture, link: LinkEstimate): Term[] {
  const { gainDbi, noiseTemperatureK } = antennaFor(station)
  const name = typeof station === 'string' ? `${station.replace('M', ' m')} station` : 'Dish, less the air'
  const bestRate = formatGrouped(achievableRateBps(link.receivedDbm, station))
  const needs = `At ${formatGrouped(rateBps)} bit/s, over noise of ${formatFixed(noiseDensityDbmHz(station), 1)} dBm/Hz (${Number(noiseTemperatureK.toFixed(1))} K)`
  return [
    gain('Space', -spaceLossDb(rangeKm), 'dB', `Over ${formatGrouped(Math.round(rangeKm))} km`),
    gain(name, gainDbi, 'dBi', "The station's antenna gain"),
    {
      ...level('Predicted', link.receivedDbm, 'dBm', "From telemetry and the ground's calibration"),
      isSum: true,
    },
    level('Telemetry needs', telemetryThresholdDbm(station, rateBps), 'dBm', needs),
    gain('Telemetry margin', link.telemetryMarginDb, 'dB', 'Predicted power above what telemetry lock needs'),
    gain('Carrier margin', link.carrierMarginDb, 'dB', 'Predicted power above what carrier lock needs'),
    {
      label: 'Best rate',
      text: bestRate,
      unit: 'bit/s',
      note: `The highest that leaves ${DESIGN_MARGIN_DB} dB of margin`,
    },
  ]
}
