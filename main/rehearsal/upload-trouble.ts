/** Has the simulator spoil an upload at the telling moment. The upload is told nothing, and must find out. */
import type { UploadRequest } from '@shared/api/methods/uploads'
import type { Fault } from '@shared/dictionary/faults'
import type { ArrayName } from '@shared/dictionary/hardware'
import type { Task } from '../ground/tasks'
import type { UploadInHand } from '../ground/tables/knowledge'
import { interruptUpload } from '../ground/tables/upload'
import type { Rehearsal } from './rehearsal'

type UploadTrouble = NonNullable<UploadRequest['trouble']>

/** TBL_BEGIN goes first, so skipping four packets spoils block 4. */
export const FAULT_OF: Record<UploadTrouble, Fault> = {
  LOST_BLOCK: { name: 'UPLINK_DROP', args: { skip: 4, count: 1 } },
  CORRUPT_BLOCK: { name: 'UPLINK_CORRUPT', args: { skip: 6, count: 1 } },
  RESET_IN_LOAD: { name: 'RESET', args: {} },
  RESET_IN_WRITE: { name: 'RESET_DURING_WRITE', args: {} },
}
const BLOCKS_BEFORE_RESET = 4
/** Stick 3's 180° bit, which costs 2.5 dB: plain to see, and seldom enough to lose the link. */
const UPSET_BIT = 23

/** Runs beside an upload that has just queued its blocks. */
export function* causeTrouble(rehearsal: Rehearsal, run: UploadInHand, trouble: UploadTrouble): Task {
  const isUnderWay = (): boolean => rehearsal.ground.tables.run === run && run.record.status !== 'tidying'
  const fault = FAULT_OF[trouble]
  if (fault.name === 'RESET') {
    const arrivalS = (): number => run.commands[BLOCKS_BEFORE_RESET]?.flight?.arrivalS ?? Infinity
    while (isUnderWay() && rehearsal.timeS < arrivalS()) yield
    if (isUnderWay()) rehearsal.instruct({ kind: 'fault', fault })
    return
  }
  rehearsal.instruct({ kind: 'fault', fault })
  while (isUnderWay()) yield
  // An upload that was aborted first must not leave a trap for the next.
  rehearsal.instruct({ kind: 'clear', name: fault.name })
}

/** For a rehearsal that has just been rewound or reopened. The trouble of an upload that was cut off goes with it. */
export function endCutOffUpload(rehearsal: Rehearsal): void {
  const trouble = rehearsal.isOver ? undefined : interruptUpload(rehearsal.ground)?.trouble
  if (trouble) rehearsal.instruct({ kind: 'clear', name: trouble })
}

export function upsetRam(rehearsal: Rehearsal, table: ArrayName): void {
  const index = rehearsal.ground.telemetry.read('GNC_INDEX') ?? 0
  rehearsal.instruct({ kind: 'fault', fault: { name: 'RAM_UPSET', args: { table, index, bit: UPSET_BIT } } })
}
