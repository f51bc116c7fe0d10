import { z } from 'zod'
import { takes, takesNothing, topic } from '../declare'
import { SHELVES, type DataFolderView, type SavedCalibration, type SavedScenario } from '../library'
import { procedureContent, type ProcedureContent } from './procedures'
import { scenarioSchema } from './scenarios'
import { array, name, sticksSchema, workbenchSchema, type Workbench } from './tables'

const revision = z.string().max(64)
const key = z.string().max(300)

/** Unsaved work. It is kept even when it is too large to save. */
export const draftSchema = z.object({
  name: z.string().max(300),
  text: z.string(),
  files: z.array(z.object({ name: z.string(), base64: z.string() })),
  /** Of the saved procedure that it began from. */
  revision: revision.optional(),
})
export type ProcedureDraft = z.output<typeof draftSchema>

export interface OpenedProcedure extends ProcedureContent {
  revision: string
}

const saveRequest = procedureContent.extend({
  /** The revision that the editor last saw of the procedure of this name; null for a new one. */
  revision: revision.nullable(),
  /** What to do if the file is no longer that revision. */
  ifChanged: z.enum(['ask', 'replace', 'keepBoth']).default('ask'),
})
export type SaveRequest = z.input<typeof saveRequest>

export const libraryApi = {
  methods: {
    /** In the computer's file manager. */
    'library.show': takes(z.object({ shelf: z.enum(SHELVES) })),
    /** Undoes a delete. */
    'library.restore': takes(z.object({ id: key })),
    /** Null if it is not there. */
    'library.openProcedure': takes(z.object({ name: key })).gives<OpenedProcedure | null>(),
    /** Gives it as saved; or null, with nothing saved, if it has changed and the user is to be asked. */
    'library.saveProcedure': takes(saveRequest).gives<OpenedProcedure | null>(),
    'library.drafts': takesNothing.gives<Record<string, ProcedureDraft & { stamp: string }>>(),
    /**
     * Null forgets it. `stamp` is of the draft as this client last saw it: another client's later work is then kept
     * as a draft of its own. Gives the new stamp.
     */
    'library.keepDraft': takes(
      z.object({ key, draft: draftSchema.nullable(), stamp: revision.nullable() }),
    ).gives<string | null>(),
    /** Makes in the kept workbench the changes that lead from `from` to `to`, and no others. */
    'library.editWorkbench': takes(z.object({ from: workbenchSchema, to: workbenchSchema })),
    'library.saveCalibration': takes(z.object({ array, name, sticks: sticksSchema })),
    'library.deleteCalibration': takes(z.object({ path: z.string() })),
    /** Gives its path. */
    'library.saveScenario': takes(scenarioSchema).gives<string>(),
    'library.deleteScenario': takes(z.object({ path: z.string() })),
  },
  topics: {
    dataFolder: topic<DataFolderView>(),
    /** Each one's stamp, by its key. */
    procedureDrafts: topic<Record<string, string>>(),
    /** Null until it is first changed. */
    workbench: topic<Workbench | null>(),
    calibrations: topic<SavedCalibration[]>(),
    ownScenarios: topic<{ scenarios: SavedScenario[]; problems: string[] }>(),
  },
}

declare module '..' {
  interface Features {
    library: typeof libraryApi
  }
}
