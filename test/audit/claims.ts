/** All that the ground says, as the judges see it. It is plain data: no judge can call the ground's code. */
import type { Gap } from '@shared/api/passes'
import type { MemoryMap } from '@shared/api/tables'
import type { AlarmName } from '@shared/dictionary/alarms'
import type { ObjectiveView } from '@shared/drills/objective'
import type { RunStatus, StepResult } from '@shared/procedure/results'
import type { AlarmRecord } from '@shared/records/alarm'
import type { CommandRecord, StoredCommand } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { Excursion } from '@shared/records/excursion'
import type { LimitChanges } from '@shared/records/limit'
import type { Lapse, UploadRecord } from '@shared/records/upload'

export interface RunClaim {
  readonly isStrict: boolean
  readonly status: RunStatus
  readonly steps: readonly StepResult[]
  /** The commands that its SEND and AT steps queued, in order. */
  readonly commandIds: number[]
}

export interface DrillClaim {
  /** A shipped drill's file, or null for one that the script made up. */
  id: string | null
  startS: number
  /** When its first fault was given. */
  readonly faultS: number
  readonly endS: number | null
  /** As the script wrote them. */
  asked: { kind: 'reach' | 'keep'; condition: string; spanS: number }[]
  readonly objectives: ObjectiveView[]
}

export interface ForecastClaim {
  /** At the station. */
  lossesS: number[]
  doubts: string[]
}

export interface Claims {
  /** As it stands now, up to that second on board. */
  forecast(untilS: number): ForecastClaim | null
  readonly commands: ReadonlyMap<number, CommandRecord>
  /** Since the judges last looked. */
  readonly changedCommands: ReadonlySet<CommandRecord>
  readonly changedAlarms: readonly AlarmRecord[]
  readonly changedLimits: LimitChanges
  readonly uploads: readonly UploadRecord[]
  /** Why a memory that it verified does not hold its table now, or may not. */
  lapsesOf(upload: UploadRecord): Lapse[]
  /** The upload that the operator last told to hold at its commit, and from when until when. */
  readonly held: { id: number; fromS: number; toS: number } | null
  readonly stored: readonly StoredCommand[]
  readonly memoryMap: MemoryMap
  /** The packet whose values are on show. */
  readonly housekeeping: { madeS: number; receivedS: number | undefined }
  readonly events: readonly EventRecord[]
  readonly excursions: readonly Excursion[]
  /** What the Out of contact view is told. */
  readonly gaps: readonly Gap[]
  isRaised(name: AlarmName): boolean
  /** Every run begun since the last rewind or restart, and the one that the console still shows from before. */
  readonly runs: readonly RunClaim[]
  readonly drill: DrillClaim | null
  /** What the screens show now, or in a replay of that second. Null unless the script asks for a replay. */
  shown(timeS?: number): Record<string, string> | null
}
