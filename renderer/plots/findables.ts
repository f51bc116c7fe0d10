import { PARAMETER_NAMES, PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import type { UseFindables } from '../palette/search'
import { useShell } from '../shell/store'
import { plotAlone } from './arrange'
import { usePlots } from './store'

/** What the panels call a parameter, where neither its name nor its description does. */
const LABELS: Partial<Record<ParameterName, string[]>> = {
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

export function plot(name: ParameterName): void {
  const store = usePlots()
  if (!store.plotted.includes(name)) store.plots = plotAlone(store.plots, { name })
  useShell().show('plots')
}

export const useFindables: UseFindables = () => () =>
  PARAMETER_NAMES.map((name) => ({
    kind: 'Parameter',
    title: name,
    labels: LABELS[name],
    detail: PARAMETERS[name].description,
    parameter: name,
    run: () => plot(name),
  }))
