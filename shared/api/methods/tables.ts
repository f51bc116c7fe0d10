import { z } from 'zod'
import { ARRAYS, STICKS } from '../../dictionary/hardware'
import { MAX_PATH_PHASE_DEG } from '../../tables/calibration'
import { TABLE_ENTRIES } from '../../tables/phase-table'
import { MAX_NAME_LENGTH, MAX_NOTES_LENGTH } from '../tables'
import { takes, takesNothing, topic } from '../declare'

const phase = z.number().min(-MAX_PATH_PHASE_DEG).max(MAX_PATH_PHASE_DEG)
export const array = z.enum(ARRAYS)
export const name = z.string().trim().min(1, 'give it a name').max(MAX_NAME_LENGTH)
export const words = z.array(z.uint32()).length(TABLE_ENTRIES).readonly()
export const sticksSchema = z
  .array(z.object({ coaxDeg: phase, radiatedDeg: phase }))
  .length(STICKS.length)
  .readonly()

/** One array's table on the workbench. */
const draftSchema = z.object({
  name,
  words,
  /** What it is built from and checked by; null for the ground's calibration. */
  calibration: z.object({ name, sticks: sticksSchema }).nullable(),
})
export const workbenchSchema = z.object({ array, drafts: z.record(array, draftSchema) })
const versionSchema = draftSchema.extend({
  array,
  notes: z.string().max(MAX_NOTES_LENGTH),
})
export const savedVersionSchema = versionSchema.extend({
  id: z.int(),
  /** By the computer's clock. */
  savedS: z.number(),
})

export type Draft = z.input<typeof draftSchema>
export type Workbench = z.input<typeof workbenchSchema>
export type TableVersion = z.input<typeof savedVersionSchema>

export interface ShelvedVersion extends TableVersion {
  /** From the data folder. */
  path: string
  /** False for a table from elsewhere that nothing ties to either array. */
  hasArray: boolean
  /** What had to be inferred or passed over in reading its file. */
  account: string[]
}

export const tablesApi = {
  methods: {
    /** Makes this the calibration that predictions use. */
    'tables.adoptCalibration': takes(z.object({ array, calibration: sticksSchema })),
    /** As it was last kept; null at the first start. */
    'tables.workbench': takesNothing.gives<Workbench | null>(),
    'tables.keepWorkbench': takes(workbenchSchema),
    'tables.saveVersion': takes(versionSchema),
    'tables.deleteVersion': takes(z.object({ id: z.int() })),
  },
  topics: {
    /** Newest first. `problem` says why the stored ones could not be read. */
    tableVersions: topic<{ versions: readonly ShelvedVersion[]; problem: string | null }>(),
  },
}

declare module '..' {
  interface Features {
    tables: typeof tablesApi
  }
}
