import type { SeriesName } from '@shared/derived/names'
import { fieldOf, seriesNames } from '../telemetry/fields'

const TITLES: Record<string, string> = {
  GNC: 'Guidance and control',
  PAC: 'Phased array control',
  SSPA: 'Power amplifiers',
  ANT: 'Antennas',
  XPDR: 'Transponder',
  BUS: '1553 bus',
  CDH: 'Command handling',
  TBL: 'Tables',
  SSR: 'Recorder',
  DSN: 'Station',
  GSE: 'Test equipment',
  GND: 'Predictions',
  USR: 'Your derived parameters',
}

export interface ParameterGroup {
  prefix: string
  title: string
  names: SeriesName[]
}

const prefixOf = (name: string): string => name.slice(0, name.indexOf('_'))

/** Those whose name or description has every word of the search, by subsystem. */
export function findParameters(search: string): ParameterGroup[] {
  const words = search.toUpperCase().split(/\s+/)
  const found = seriesNames.value.filter((name) => {
    const text = `${name} ${fieldOf(name).description}`.toUpperCase()
    return words.every((word) => text.includes(word))
  })
  return [...new Set(found.map(prefixOf))].map((prefix) => ({
    prefix,
    title: TITLES[prefix] ?? '',
    names: found.filter((name) => prefixOf(name) === prefix),
  }))
}
