/** All that the renderer can ask of the core. The file of the same name in main/rehearsal/api supplies each part. */
import type { AlarmsApi } from './alarms'
import type { ArchiveApi } from './archive'
import type { BusApi } from './bus'
import type { ClockApi } from './clock'
import type { CommandingApi } from './commanding'
import type { DrillsApi } from './drills'
import type { ExchangeApi } from './exchange'
import type { InstructorApi } from './instructor'
import type { PlotsApi } from './plots'
import type { ProceduresApi } from './procedures'
import type { RecalibrationApi } from './recalibration'
import type { ScenariosApi } from './scenarios'
import type { SettingsApi } from './settings'
import type { TablesApi } from './tables'
import type { TelemetryApi } from './telemetry'

type Api = AlarmsApi &
  ArchiveApi &
  BusApi &
  ClockApi &
  CommandingApi &
  DrillsApi &
  ExchangeApi &
  InstructorApi &
  PlotsApi &
  ProceduresApi &
  RecalibrationApi &
  ScenariosApi &
  SettingsApi &
  TablesApi &
  TelemetryApi

export type Methods = Api['methods']
export type Topics = Api['topics']
