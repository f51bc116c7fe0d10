import { forecastApi } from '@shared/api/methods/forecast'
import { foresee } from '../ground/forecast/forecast'
import { implement } from './feature'

export const feature = implement(forecastApi, (desk) => ({
  methods: {
    'forecast.timeline': ({ untilS }) => foresee(desk.viewed, { untilS })?.timeline ?? null,
    'forecast.series': ({ untilS, names }) => foresee(desk.viewed, { untilS })?.series(names) ?? null,
  },
  topics: {},
}))
