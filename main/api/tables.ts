import { tablesApi } from '@shared/api/methods/tables'
import { workbenchOf } from '../console/workbench'
import { implement } from './feature'

export const feature = implement(tablesApi, (desk) => {
  const { tables: library } = desk.files

  return {
    methods: {
      'tables.adoptCalibration': (chosen) => {
        const { ground } = desk.live()
        const calibration = { ...ground.tables.calibration, [chosen.array]: chosen.calibration }
        ground.apply({ kind: 'calibration', calibration })
      },
      'tables.workbench': () => workbenchOf(desk).content,
      'tables.keepWorkbench': (kept) => workbenchOf(desk).save(kept),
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
