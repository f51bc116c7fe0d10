import { forecastApi } from '@shared/api/methods/forecast'
import type { Expected } from '@shared/records/forecast'
import { expectedOf } from '../ground/forecast/expected'
import { foresee } from '../ground/forecast/forecast'
import type { Ground } from '../ground/ground'
import { implement } from './feature'
import { keeping } from './topics/keeping'

export const feature = implement(forecastApi, (desk) => {
  const kept = keeping<Expected | null>()

  function expected(ground: Ground): Expected | null {
    const { records, transmitter } = ground.commanding
    const key = [ground.timeS, records.at(-1)?.id, transmitter.waiting.length]
    return kept(ground, key, () => expectedOf(ground))
  }

  return {
    methods: {
      'forecast.timeline': ({ untilS }) => foresee(desk.viewed, { untilS })?.timeline ?? null,
      'forecast.series': ({ untilS, names }) => foresee(desk.viewed, { untilS })?.series(names) ?? null,
    },
    topics: { expected: () => expected(desk.viewed) },
  }
})
