import { z } from 'zod'
import { MEMORIES } from '../../dictionary/hardware'
import type { UploadView } from '../../records/upload'
import { keysOf } from '../../text/names'
import { takes, takesNothing, topic } from '../declare'
import { TROUBLES, type MemoryMap, type NamedTable } from '../tables'
import { array, name, sticksSchema, words } from './tables'

const uploadRequest = z.object({
  array,
  memories: z.array(z.enum(MEMORIES)).min(1).readonly(),
  name,
  words,
  /** What to check it by; by default the ground's calibration. */
  calibration: sticksSchema.optional(),
  holds: z.boolean().optional(),
  /** The interrupted upload of this table that it takes up. */
  resumes: z.int().optional(),
  /** Has the simulator cause this on the way. */
  trouble: z.enum(keysOf(TROUBLES)).exclude(['RAM_UPSET']).optional(),
})

export type UploadRequest = z.input<typeof uploadRequest>

export const uploadsApi = {
  methods: {
    'tables.upload': takes(uploadRequest),
    'tables.abort': takesNothing,
    /** Whether the upload under way is to wait before each commit that has not yet left. */
    'tables.hold': takes(z.object({ holds: z.boolean() })),
    /** Lets an upload that is holding go on to its commit. */
    'tables.release': takesNothing,
    /** Tells the ground of a table that is about to be sent by hand. */
    'tables.announce': takes(z.object({ array, name, words })),
    /** Flips a bit of the array's RAM table, in the entry that G&C selects. */
    'tables.upset': takes(z.object({ array })),
    /** Those up to the moment on view, newest first. */
    'tables.uploads': takesNothing.gives<UploadView[]>(),
    /** Of that upload, or else the last, as one HTML page. */
    'tables.report': takes(z.object({ id: z.int() }).optional()).gives<string>(),
  },
  topics: {
    /** The last one, wherever it was started. */
    tableUpload: topic<UploadView | null>(),
    tableMap: topic<MemoryMap>(),
    /** Those whose words the ground has. */
    knownTables: topic<readonly NamedTable[]>(),
  },
}

declare module '..' {
  interface Features {
    uploads: typeof uploadsApi
  }
}
