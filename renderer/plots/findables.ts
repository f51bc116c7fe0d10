import type { SeriesName } from '@shared/derived/names'
import type { UseFindables } from '../palette/search'
import { useShell } from '../shell/store'
import { fieldOf, seriesNames } from '../telemetry/fields'
import { plotAlone } from './arrange'
import { usePlots } from './store'

/** What the panels call a parameter, where neither its name nor its description does. */
const LABELS: Partial<Record<SeriesName, string[]>> = {
  DSN_RX_POWER: ['Signal', 'Received power'],
  DSN_MARGIN: ['Margin'],
  DSN_LIGHT_TIME: ['OWLT'],
  GNC_EARTH_AZ: ['Earth azimuth'],
  GNC_EARTH_EL: ['Earth elevation'],
  GNC_SUN_AZ: ['Sun azimuth'],
  GNC_SUN_EL: ['Sun elevation'],
  GNC_SKI_ENABLED: ['Keep-in checking'],
  PAC_WORD: ['Word sent'],
  PAC_WRITES: ['Words sent'],
  PAC_SCAN_ANGLE: ['Scan angle', 'Commanded'],
}

export function plot(name: SeriesName): void {
  const store = usePlots()
  if (!store.plotted.includes(name)) store.plots = plotAlone(store.plots, { name })
  useShell().show('plots')
}

export const useFindables: UseFindables = () => () =>
  seriesNames.value.map((name) => ({
    kind: 'Parameter',
    title: name,
    labels: LABELS[name],
    detail: fieldOf(name).description,
    parameter: name,
    run: () => plot(name),
  }))
