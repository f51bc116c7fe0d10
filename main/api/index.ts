import type { MissionConsole } from '../console/console'
import { alarmsFeature } from './alarms'
import { archiveFeature } from './archive'
import { busFeature } from './bus'
import { clockFeature } from './clock'
import { commandingFeature } from './commanding'
import { drillsFeature } from './drills'
import { exchangeFeature } from './exchange'
import { instructorFeature } from './instructor'
import { plotsFeature } from './plots'
import { proceduresFeature } from './procedures'
import { recalibrationFeature } from './recalibration'
import { scenariosFeature } from './scenarios'
import { settingsFeature } from './settings'
import { tablesFeature } from './tables'
import { telemetryFeature } from './telemetry'
import type { Method } from './feature'

export interface Api {
  methods: Map<string, Pick<Method<never, unknown>, 'call'>>
  topics: Map<string, () => unknown>
}

interface Part {
  methods?: object
  topics?: object
}

const FEATURES: ((desk: MissionConsole) => Part)[] = [
  alarmsFeature,
  archiveFeature,
  busFeature,
  clockFeature,
  commandingFeature,
  drillsFeature,
  exchangeFeature,
  instructorFeature,
  plotsFeature,
  proceduresFeature,
  recalibrationFeature,
  scenariosFeature,
  settingsFeature,
  tablesFeature,
  telemetryFeature,
]

export function createApi(desk: MissionConsole): Api {
  const parts = FEATURES.map((feature) => feature(desk))
  return {
    methods: new Map(parts.flatMap(({ methods = {} }) => Object.entries(methods))),
    topics: new Map(parts.flatMap(({ topics = {} }) => Object.entries(topics))),
  }
}
