import { tablesApi } from '@shared/api/methods/tables'
import { TableLibrary } from '../library/tables'
import { implement } from './feature'

export const feature = implement(tablesApi, (desk) => {
  const library = new TableLibrary(desk.dataFolder)

  return {
    methods: {
      'tables.adoptCalibration': (chosen) => {
        const { ground } = desk.live()
        const calibration = { ...ground.tables.calibration, [chosen.array]: chosen.calibration }
        ground.apply({ kind: 'calibration', calibration })
      },
      'tables.workbench': () => library.workbench.content,
      'tables.keepWorkbench': (workbench) => library.workbench.save(workbench),
      'tables.saveVersion': (version) => library.saveVersion(version),
      'tables.deleteVersion': ({ id }) => library.deleteVersion(id),
    },
    topics: {
      tableVersions: () => ({ versions: library.versions.content, problem: library.versions.problem }),
    },
  }
})
