import { z } from 'zod'
import {
  FORECAST_PARAMETERS,
  type Expected,
  type ForecastSeries,
  type Timeline,
} from '../../records/forecast'
import { takes, topic } from '../declare'

/** In spacecraft time. A week from now at most, and no later than the trajectory's end. */
const until = z.object({ untilS: z.int() })

/** Each gives null until there is housekeeping to start from. */
export const forecastApi = {
  methods: {
    /** With all that is queued, in flight and stored. */
    'forecast.timeline': takes(until).gives<Timeline | null>(),
    'forecast.series': takes(
      until.extend({ names: z.array(z.enum(FORECAST_PARAMETERS)).max(FORECAST_PARAMETERS.length) }),
    ).gives<ForecastSeries | null>(),
  },
  topics: {
    /** Null while the readings are up to date themselves: fresh, and with no light time. */
    expected: topic<Expected | null>(),
  },
}

declare module '..' {
  interface Features {
    forecast: typeof forecastApi
  }
}
