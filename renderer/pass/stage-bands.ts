/** A pass's stages as three rows of bands. None is green, since none has been measured. */
import type { Span, Stage } from '@shared/records/pass'

export interface Band extends Span {
  label: string
  colour: string
}

type Look = [label: string, colour: string] | null

const WAYS: Record<Stage['way'], Look> = {
  NONE: ['Behind the Sun', 'sun'],
  ONE: ['One-way', 'trace-4'],
  TWO: ['Two-way', 'trace-1'],
  THREE: ['Three-way', 'trace-5'],
}
const UPLINKS: Record<Stage['uplink'], Look> = {
  OFF: null,
  SWEEP: ['Sweep', 'trace-4'],
  COMMAND: ['Commands', 'trace-3'],
}
const ROWS: Record<string, (stage: Stage) => Look> = {
  Dish: ({ dss }) => (dss === null ? null : [`DSS-${dss}`, 'line-strong']),
  Downlink: ({ dss, way, isOcculted }) =>
    dss === null ? null : isOcculted ? ['Occulted', 'off'] : WAYS[way],
  Uplink: ({ uplink }) => UPLINKS[uplink],
}

function bandsOf(stages: readonly Stage[], lookOf: (stage: Stage) => Look): Band[] {
  const bands: Band[] = []
  for (const stage of stages) {
    const [look, last] = [lookOf(stage), bands.at(-1)]
    if (!look) continue
    if (last?.label === look[0] && last.toS === stage.fromS) last.toS = stage.toS
    else bands.push({ fromS: stage.fromS, toS: stage.toS, label: look[0], colour: look[1] })
  }
  return bands
}

export const stageBands = (stages: readonly Stage[]): { title: string; bands: Band[] }[] =>
  Object.entries(ROWS).map(([title, lookOf]) => ({ title, bands: bandsOf(stages, lookOf) }))

export const silentBands = (stages: readonly Stage[]): Span[] =>
  bandsOf(stages, ({ way }) => (way === 'NONE' ? ['Silence', 'off'] : null))
