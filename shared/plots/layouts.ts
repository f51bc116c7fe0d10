/** Arrangements of plots. Each plot is a list of the parameters that it overlays. */
import type { SeriesName } from '../derived/names'

export const MAX_PLOTS = 8
/** As many as there are trace colours. */
export const MAX_OVERLAID = 6
export const MAX_LAYOUTS = 100
export const MAX_LAYOUT_NAME = 40

export type Plots = SeriesName[][]

export interface PlotLayout {
  name: string
  plots: Plots
}

export const STEERING_LAYOUT: PlotLayout = {
  name: 'Steering',
  plots: [
    ['DSN_RX_POWER', 'GND_PREDICTED_POWER'],
    ['GNC_EARTH_AZ', 'GNC_EARTH_EL'],
    ['PAC_INDEX', 'GNC_INDEX'],
    ['PAC_MODE', 'PAC_TABLE'],
  ],
}

export const SHIPPED_LAYOUTS: PlotLayout[] = [
  STEERING_LAYOUT,
  {
    name: 'Link',
    plots: [
      ['DSN_RX_POWER', 'GND_PREDICTED_POWER'],
      ['DSN_MARGIN', 'XPDR_RATE'],
      ['GND_POWER_RESIDUAL'],
      ['DSN_CARRIER_LOCK', 'DSN_TELEMETRY_LOCK'],
    ],
  },
  {
    name: 'Attitude',
    plots: [
      ['GNC_SUN_AZ_OFFSET', 'GNC_SUN_EL'],
      ['GNC_EARTH_AZ', 'GNC_SPE'],
      ['GNC_MOMENTUM_X', 'GNC_MOMENTUM_Y', 'GNC_MOMENTUM_Z', 'GNC_MOMENTUM_TOTAL'],
      ['GNC_MODE', 'GNC_SLEWING'],
    ],
  },
  {
    name: 'Bus',
    plots: [
      ['PAC_WORD', 'SSPA_A_ECHO', 'SSPA_B_ECHO'],
      ['BUS_RETRIES', 'BUS_FAILURES'],
      ['SSPA_A_ANSWERING', 'SSPA_B_ANSWERING', 'BUS_ACTIVE'],
      ['PAC_INHIBIT_LEFT'],
    ],
  },
]
