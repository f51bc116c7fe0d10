/** All of the user's work in a data folder but the rehearsals. Opening it migrates what an earlier release kept. */
import { planSchema, type StoredPlan } from '@shared/api/methods/plan'
import { workbenchSchema, type Workbench } from '@shared/api/methods/tables'
import { DataFolder } from './data-folder'
import { Drafts } from './drafts'
import { KeptDesk } from './kept-desk'
import { ProcedureLibrary } from './procedures'
import { ScenarioLibrary } from './scenarios'
import { StoredDocument } from './stored-document'
import { TableLibrary } from './tables'
import { Trash } from './trash'
import { WorkspaceLibrary } from './workspaces'

export interface UserFiles {
  folder: DataFolder
  procedures: ProcedureLibrary
  drafts: Drafts
  tables: TableLibrary
  workbench: StoredDocument<Workbench | null>
  /** Takes the workbench's place while a drill runs. */
  drillWorkbench: StoredDocument<Workbench | null>
  plan: StoredDocument<StoredPlan>
  scenarios: ScenarioLibrary
  workspaces: WorkspaceLibrary
  desk: KeptDesk
  trash: Trash
}

export function openUserFiles(root: string): UserFiles {
  const folder = new DataFolder(root)
  const workbenchIn = (fileName: string): UserFiles['workbench'] =>
    new StoredDocument<Workbench | null>(root, {
      fileName,
      version: 1,
      schema: workbenchSchema.nullable(),
      initial: null,
    })
  return {
    folder,
    procedures: new ProcedureLibrary(folder),
    drafts: new Drafts(folder),
    tables: new TableLibrary(folder),
    workbench: workbenchIn('table-workbench.json'),
    drillWorkbench: workbenchIn('drill-workbench.json'),
    plan: new StoredDocument<StoredPlan>(root, {
      fileName: 'plan.json',
      version: 1,
      schema: planSchema,
      initial: { lastId: 0, rows: [], release: null },
    }),
    scenarios: new ScenarioLibrary(folder),
    workspaces: new WorkspaceLibrary(folder),
    desk: new KeptDesk(root),
    trash: new Trash(folder),
  }
}
