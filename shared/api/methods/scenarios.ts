import { z } from 'zod'
import { SUN_AXES } from '../../dictionary/hardware'
import { LINK_KINDS } from '../../physics/link'
import { MAX_RATE_BPS, MIN_RATE_BPS, STATION_NAMES } from '../../physics/link-budget'
import { DSS_NUMBERS, MAX_SCIENCE_BPS, MAX_TRACKS, MAX_WEATHER, TRACK_PATTERNS } from '../../records/pass'
import { MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH, MAX_SEED, type Scenario } from '../../records/scenario'
import type { TimelinePoint } from '../scenarios'
import { fileContent, takes, takesNothing } from '../declare'

/** Wider than any trajectory, which then gives the better message, and narrow enough to print as a date. */
const timeS = z.int().min(-1e11).max(1e12)
const station = z.enum(STATION_NAMES)
const trajectoryId = z.string().max(64).optional()

const track = z.object({ dss: z.literal(DSS_NUMBERS), fromS: timeS, toS: timeS })

export const scenarioSchema = z.object({
  name: z.string().max(MAX_NAME_LENGTH),
  description: z.string().max(MAX_DESCRIPTION_LENGTH),
  startS: timeS,
  link: z.enum(LINK_KINDS),
  station,
  seed: z.int().min(0).max(MAX_SEED),
  skiEnabled: z.boolean(),
  sunAxis: z.enum(SUN_AXES).nullable(),
  rateBps: z.int().min(MIN_RATE_BPS).max(MAX_RATE_BPS).nullable(),
  tracks: z.union([z.enum(TRACK_PATTERNS), z.array(track).min(1).max(MAX_TRACKS)]).optional(),
  weather: z.number().min(0).max(MAX_WEATHER).optional(),
  scienceBps: z.int().min(0).max(MAX_SCIENCE_BPS).optional(),
}) satisfies z.ZodType<Scenario>

/** Without a `trajectoryId` the path is MESSENGER's. */
export const scenariosApi = {
  methods: {
    /** The shipped ones, in date order. */
    'scenarios.list': takesNothing.gives<Scenario[]>(),
    'scenarios.read': takes(z.object({ file: fileContent })).gives<Scenario>(),
    'scenarios.start': takes(z.object({ scenario: scenarioSchema, trajectoryId })),
    /** Evenly spaced over the trajectory, or over the unbroken stretch of it that holds `aroundS`. */
    'scenarios.timeline': takes(z.object({ station, trajectoryId, aroundS: timeS.optional() })).gives<
      TimelinePoint[]
    >(),
  },
  topics: {},
}

declare module '..' {
  interface Features {
    scenarios: typeof scenariosApi
  }
}
