import { z } from 'zod'
import { MAX_COLUMNS, type PlotsApi } from '@shared/api/plots'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { queryMarks } from '../../ground/plots/marks'
import { querySeries } from '../../ground/plots/series'
import type { MissionConsole } from '../console'
import { method, type Feature } from './feature'

/** Well beyond the years that can be typed. */
const time = z.number().min(-1e12).max(1e12)
const selection = z.object({
  names: z.array(z.enum(PARAMETER_NAMES)).max(PARAMETER_NAMES.length),
  fromS: time,
  toS: time,
})
const query = selection
  .extend({ columns: z.int().min(1).max(MAX_COLUMNS) })
  .refine(({ fromS, toS }) => toS > fromS, { path: ['toS'], message: 'the end must come after the start' })

export function plotsFeature(desk: MissionConsole): Feature<PlotsApi> {
  return {
    methods: {
      'plots.query': method(query, (asked) => {
        const { archive, line } = desk.history
        return { ...querySeries(archive.packets, line, asked), marks: queryMarks(archive, line, asked) }
      }),
    },
  }
}
