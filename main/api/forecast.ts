import { forecastApi } from '@shared/api/methods/forecast'
import type { Expected } from '@shared/records/forecast'
import { expectedOf } from '../ground/forecast/expected'
import { foresee } from '../ground/forecast/forecast'
import type { Ground } from '../ground/ground'
import { implement } from './feature'

export const feature = implement(forecastApi, (desk) => {
  /** A topic is read ten times a second, and this changes only with the clock or the queue. */
  const kept = new WeakMap<Ground, { key: string; expected: Expected | null }>()

  function expected(ground: Ground): Expected | null {
    const { records, transmitter } = ground.commanding
    const key = [ground.timeS, records.at(-1)?.id, transmitter.waiting.length].join()
    if (kept.get(ground)?.key !== key) kept.set(ground, { key, expected: expectedOf(ground) })
    return kept.get(ground)?.expected ?? null
  }

  return {
    methods: {
      'forecast.timeline': ({ untilS }) => foresee(desk.viewed, { untilS })?.timeline ?? null,
      'forecast.series': ({ untilS, names }) => foresee(desk.viewed, { untilS })?.series(names) ?? null,
    },
    topics: { expected: () => expected(desk.viewed) },
  }
})
