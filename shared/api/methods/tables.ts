import { z } from 'zod'
import { ARRAYS, MEMORIES, STICKS } from '../../dictionary/hardware'
import type { UploadRecord } from '../../records/upload'
import { MAX_PATH_PHASE_DEG } from '../../tables/calibration'
import { TABLE_ENTRIES } from '../../tables/phase-table'
import { keysOf } from '../../text/names'
import { MAX_NAME_LENGTH, MAX_NOTES_LENGTH, TROUBLES, type NamedTable, type MemoryMap } from '../tables'
import { takes, takesNothing, topic } from '../declare'

const phase = z.number().min(-MAX_PATH_PHASE_DEG).max(MAX_PATH_PHASE_DEG)
const array = z.enum(ARRAYS)
const name = z.string().trim().min(1, 'give it a name').max(MAX_NAME_LENGTH)
const words = z.array(z.uint32()).length(TABLE_ENTRIES).readonly()
const sticksSchema = z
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

const uploadRequest = z.object({
  array,
  memories: z.array(z.enum(MEMORIES)).min(1).readonly(),
  name,
  words,
  /** What to check it by; by default the ground's calibration. */
  calibration: sticksSchema.optional(),
  holds: z.boolean().optional(),
  /** Has the simulator cause this on the way. */
  trouble: z.enum(keysOf(TROUBLES)).exclude(['RAM_UPSET']).optional(),
})

export type Draft = z.input<typeof draftSchema>
export type Workbench = z.input<typeof workbenchSchema>
export type TableVersion = z.input<typeof savedVersionSchema>
export type UploadRequest = z.input<typeof uploadRequest>

export const tablesApi = {
  methods: {
    'tables.upload': takes(uploadRequest),
    'tables.abort': takesNothing,
    /** Lets an upload that is holding go on to its commit. */
    'tables.release': takesNothing,
    /** Tells the ground of a table that is about to be sent by hand. */
    'tables.announce': takes(z.object({ array, name, words })),
    /** Flips a bit of the array's RAM table, in the entry that G&C selects. */
    'tables.upset': takes(z.object({ array })),
    /** Makes this the calibration that predictions use. */
    'tables.adoptCalibration': takes(z.object({ array, calibration: sticksSchema })),
    /** Of the last upload, as one HTML page. */
    'tables.report': takesNothing.gives<string>(),
    /** As it was last kept; null at the first start. */
    'tables.workbench': takesNothing.gives<Workbench | null>(),
    'tables.keepWorkbench': takes(workbenchSchema),
    'tables.saveVersion': takes(versionSchema),
    'tables.deleteVersion': takes(z.object({ id: z.int() })),
  },
  topics: {
    /** The last one, wherever it was started. */
    tableUpload: topic<UploadRecord | null>(),
    tableMap: topic<MemoryMap>(),
    /** Those whose words the ground has. */
    knownTables: topic<readonly NamedTable[]>(),
    /** Newest first. `problem` says why the stored ones could not be read. */
    tableVersions: topic<{ versions: readonly TableVersion[]; problem: string | null }>(),
  },
}

declare module '..' {
  interface Features {
    tables: typeof tablesApi
  }
}
