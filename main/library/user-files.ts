/** All of the user's work in a data folder but the rehearsals. Opening it migrates what an earlier release kept. */
import { z } from 'zod'
import { planSchema, type StoredPlan } from '@shared/api/methods/plan'
import { workbenchSchema, type Workbench } from '@shared/api/methods/tables'
import { savedWorkspaceSchema } from '@shared/api/methods/workspaces'
import { readDisplay, type Display } from '@shared/displays/display'
import { asPart, atOnce, type Sliced } from '@shared/input/sliced'
import type { SavedWorkspace } from '@shared/workspaces/desk'
import { DataFolder } from './data-folder'
import { DerivedLibrary } from './derived'
import { Drafts } from './drafts'
import { KeptDesk } from './kept-desk'
import { NamedDocuments } from './named-documents'
import { ProcedureLibrary } from './procedures'
import { ScenarioLibrary } from './scenarios'
import { parseDocument, StoredDocument } from './stored-document'
import { TableLibrary } from './tables'
import { Trash } from './trash'

export interface UserFiles {
  folder: DataFolder
  procedures: ProcedureLibrary
  derived: DerivedLibrary
  drafts: Drafts
  tables: TableLibrary
  workbench: StoredDocument<Workbench | null>
  /** Takes the workbench's place while a drill runs. */
  drillWorkbench: StoredDocument<Workbench | null>
  plan: StoredDocument<StoredPlan>
  scenarios: ScenarioLibrary
  workspaces: NamedDocuments<SavedWorkspace>
  displays: NamedDocuments<Display>
  desk: KeptDesk
  trash: Trash
}

export const openUserFiles = (root: string): UserFiles => atOnce(openingUserFiles(root))

export function* openingUserFiles(root: string): Sliced<UserFiles> {
  const folder = new DataFolder(root)
  const [procedures, tables] = [new ProcedureLibrary(folder), new TableLibrary(folder)]
  yield* asPart(0, 0.35, procedures.migrating())
  yield* asPart(0.35, 0.8, tables.migrating())
  yield* asPart(0.8, 1, tables.reading())
  const workbenchIn = (fileName: string): UserFiles['workbench'] =>
    new StoredDocument<Workbench | null>(root, {
      fileName,
      version: 1,
      schema: workbenchSchema.nullable(),
      initial: null,
    })
  return {
    folder,
    procedures,
    derived: new DerivedLibrary(root),
    drafts: new Drafts(folder),
    tables,
    workbench: workbenchIn('table-workbench.json'),
    drillWorkbench: workbenchIn('drill-workbench.json'),
    plan: new StoredDocument<StoredPlan>(root, {
      fileName: 'plan.json',
      version: 1,
      schema: planSchema,
      initial: { lastId: 0, rows: [], release: null },
    }),
    scenarios: new ScenarioLibrary(folder),
    workspaces: new NamedDocuments(folder, {
      shelf: 'workspaces',
      noun: 'workspace',
      version: 1,
      parse: (bytes, version) => parseDocument(bytes, { version, schema: savedWorkspaceSchema }),
    }),
    displays: new NamedDocuments(folder, {
      shelf: 'displays',
      noun: 'display',
      version: 1,
      parse: (bytes, version) => readDisplay(parseDocument(bytes, { version, schema: z.unknown() })),
    }),
    desk: new KeptDesk(root),
    trash: new Trash(folder),
  }
}
