import { SHELVES, type Shelf } from '@shared/api/library'
import { libraryApi } from '@shared/api/methods/library'
import { withEdits } from '@shared/api/workbench-edits'
import { writing } from '../archive/faults'
import { workbenchOf } from '../console/workbench'
import { makeFolder } from '../library/folders'
import { showFolder } from '../library/show-folder'
import { implement } from './feature'

export const feature = implement(libraryApi, (desk) => {
  const { folder, procedures, drafts, tables, scenarios, trash } = desk.files
  return {
    methods: {
      'library.show': ({ shelf }) => {
        const path = folder.whole(shelf)
        writing(path, () => makeFolder(path))
        return showFolder(path)
      },
      'library.restore': ({ id }) => trash.restore(id),
      'library.openProcedure': ({ name }) => procedures.open(name),
      'library.saveProcedure': (request) => procedures.saveSeen(request),
      'library.drafts': () =>
        Object.fromEntries(drafts.all.map(({ key, stamp, draft }) => [key, { ...draft, stamp }])),
      'library.keepDraft': ({ key, draft, stamp }) => drafts.keep(key, draft, stamp),
      'library.editWorkbench': ({ from, to }) =>
        workbenchOf(desk).update((kept) => withEdits(kept ?? from, from, to)),
      'library.saveCalibration': ({ array, name, sticks }) => tables.saveCalibration(array, name, sticks),
      'library.deleteCalibration': ({ path }) => tables.deleteCalibration(path),
      'library.saveScenario': (scenario) => scenarios.save(scenario),
      'library.deleteScenario': ({ path }) => scenarios.delete(path),
    },
    topics: {
      dataFolder: () => ({
        path: folder.root,
        revisions: Object.fromEntries(SHELVES.map((shelf) => [shelf, folder.shelfRevision(shelf)])) as Record<
          Shelf,
          string
        >,
        deleted: trash.entries,
      }),
      procedureDrafts: () => Object.fromEntries(drafts.all.map(({ key, stamp }) => [key, stamp])),
      workbench: () => workbenchOf(desk).content,
      calibrations: () => tables.listing.calibrations,
      ownScenarios: () => scenarios.listing,
    },
  }
})
