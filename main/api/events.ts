import { inTimeOrder } from '@shared/api/events'
import { eventsApi } from '@shared/api/methods/events'
import { formatIso } from '@shared/time/utc'
import { searchEvents } from '../archive/queries/events'
import { toCsv } from '../exchange/csv'
import { implement } from './feature'

export const feature = implement(eventsApi, (desk) => ({
  methods: {
    'events.search': ({ limit, ...filter }) => {
      const { archive, line } = desk.history
      return searchEvents(archive, line, filter, limit)
    },
    'events.export': ({ timeBase, ...filter }) => {
      const { archive, line } = desk.history
      const rows = inTimeOrder(searchEvents(archive, line, filter), timeBase).map(
        ({ timesS, source, level, name, text }) => [
          formatIso(timesS[timeBase]),
          timeBase,
          source,
          level,
          name,
          text,
        ],
      )
      return toCsv([['time', 'time_base', 'source', 'level', 'name', 'text'], ...rows])
    },
  },
  topics: {},
}))
