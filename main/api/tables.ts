import { tablesApi } from '@shared/api/methods/tables'
import { implement } from './feature'

export const feature = implement(tablesApi, (desk) => {
  const { tables: library, workbench } = desk.files

  return {
    methods: {
      'tables.adoptCalibration': (chosen) => {
        const { ground } = desk.live()
        const calibration = { ...ground.tables.calibration, [chosen.array]: chosen.calibration }
        ground.apply({ kind: 'calibration', calibration })
      },
      'tables.workbench': () => workbench.content,
      'tables.keepWorkbench': (kept) => workbench.save(kept),
      'tables.saveVersion': (version) => library.saveVersion(version),
      'tables.deleteVersion': ({ id }) => library.deleteVersion(id),
    },
    topics: {
      tableVersions: () => {
        const { versions, problem } = library.listing
        return { versions, problem }
      },
    },
  }
})
