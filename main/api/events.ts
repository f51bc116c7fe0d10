import { inTimeOrder, type TimedEvent } from '@shared/api/events'
import { eventsApi } from '@shared/api/methods/events'
import type { Sliced } from '@shared/input/sliced'
import type { AlignedBase } from '@shared/time/bases'
import { formatIso } from '@shared/time/utc'
import { searchEvents } from '../archive/queries/events'
import { toCsv } from '../exchange/csv'
import { implement } from './feature'

/** Finding them is the first half of the work, and goes by their ids, which fall to 1. */
function* eventsCsv(newestFirst: Iterable<TimedEvent>, timeBase: AlignedBase): Sliced<string> {
  const found: TimedEvent[] = []
  for (const event of newestFirst) {
    found.push(event)
    yield (1 - event.id / (found[0] ?? event).id) / 2
  }
  let csv = toCsv([['time', 'time_base', 'source', 'level', 'name', 'text']])
  for (const [at, { timesS, source, level, name, text }] of inTimeOrder(found, timeBase).entries()) {
    csv += toCsv([[formatIso(timesS[timeBase]), timeBase, source, level, name, text]])
    yield (1 + at / found.length) / 2
  }
  return csv
}

export const feature = implement(eventsApi, (desk) => ({
  methods: {
    'events.search': ({ limit, ...filter }) => {
      const { archive, line } = desk.history
      const found: TimedEvent[] = []
      for (const event of searchEvents(archive, line, filter)) if (found.push(event) === limit) break
      return found
    },
    'events.export': ({ timeBase, ...filter }) => {
      const { archive, line } = desk.history
      return desk.longWork.run(
        'Exporting the events',
        eventsCsv(searchEvents(archive, line, filter), timeBase),
      )
    },
  },
  topics: {},
}))
