import { z } from 'zod'
import { TROUBLES, type TablesApi, type UploadRequest } from '@shared/api/tables'
import { InputError } from '@shared/input/errors'
import { MEMORIES } from '@shared/dictionary/hardware'
import { isUnderWay, type UploadRecord } from '@shared/records/upload'
import { keysOf } from '@shared/text/names'
import { memoryMap } from '../ground/tables/memory-map'
import { uploadReport } from '../ground/tables/report'
import { abortUpload, releaseUpload, UPLOAD_BUSY, uploadTable } from '../ground/tables/upload'
import type { MissionConsole } from '../console/console'
import {
  arraySchema as array,
  nameSchema as name,
  sticksSchema,
  TableLibrary,
  versionSchema,
  wordsSchema as words,
  workbenchSchema,
} from '../library/tables'
import { causeTrouble, upsetRam } from '../rehearsal/upload-trouble'
import { method, noParams, type Feature } from './feature'

const uploadRequest = z.object({
  array,
  memories: z.array(z.enum(MEMORIES)).min(1).readonly(),
  name,
  words,
  calibration: sticksSchema.optional(),
  holds: z.boolean().optional(),
  trouble: z.enum(keysOf(TROUBLES)).exclude(['RAM_UPSET']).optional(),
})

const INTERRUPTED = {
  cause: 'a rewind or a restart cut it off, so it is not verified',
  wayOut: 'The memory map shows what is on board. Upload again.',
}

export function tablesFeature(desk: MissionConsole): Feature<TablesApi> {
  const library = new TableLibrary(desk.dataFolder)

  function startUpload({ trouble, calibration, holds = false, ...plan }: UploadRequest): void {
    const rehearsal = trouble ? desk.instructing() : desk.live()
    const { ground, tasks } = rehearsal
    if (ground.tables.run) throw new InputError(UPLOAD_BUSY)
    if (trouble === 'RESET_IN_WRITE' && !plan.memories.includes('EEPROM'))
      throw new InputError('a reset in the EEPROM write needs an upload to EEPROM')
    const chosen = calibration && { ...ground.tables.calibration, [plan.array]: calibration }
    tasks.start(uploadTable(ground, { ...plan, calibration: chosen, holds }))
    if (trouble && ground.tables.run) tasks.start(causeTrouble(rehearsal, ground.tables.run, trouble))
  }

  const lastUpload = (): UploadRecord | null => desk.viewed.tables.uploads.at(-1) ?? null

  /** No task outlives a rewind or a restart. The upload's end is archived, so that a replay shows it too. */
  function endOrphan(): void {
    const { ground, isOver } = desk.rehearsal
    const upload = ground.tables.uploads.at(-1)
    if (!upload || !isUnderWay(upload) || ground.tables.run || isOver) return
    ground.apply({ kind: 'table', upload: { ...upload, status: 'interrupted', problem: INTERRUPTED } })
  }
  endOrphan()
  desk.historyWatchers.add(endOrphan)

  return {
    methods: {
      'tables.upload': method(uploadRequest, startUpload),
      'tables.abort': method(noParams, () => abortUpload(desk.live().ground)),
      'tables.release': method(noParams, () => releaseUpload(desk.live().ground)),
      'tables.announce': method(z.object({ array, name, words }), (table) =>
        desk.live().ground.apply({ kind: 'table', ...table }),
      ),
      'tables.upset': method(z.object({ array }), ({ array }) => upsetRam(desk.instructing(), array)),
      'tables.adoptCalibration': method(z.object({ array, calibration: sticksSchema }), (chosen) => {
        const { ground } = desk.live()
        const calibration = { ...ground.tables.calibration, [chosen.array]: chosen.calibration }
        ground.apply({ kind: 'calibration', calibration })
      }),
      'tables.report': method(noParams, () => {
        const upload = lastUpload()
        if (!upload) throw new InputError('there has been no upload to report on')
        return uploadReport(desk.viewed, upload, desk.rehearsal.scenario.name, library.versions.content)
      }),
      'tables.workbench': method(noParams, () => library.workbench.content),
      'tables.keepWorkbench': method(workbenchSchema, (workbench) => library.workbench.save(workbench)),
      'tables.saveVersion': method(versionSchema, (version) => library.saveVersion(version)),
      'tables.deleteVersion': method(z.object({ id: z.int() }), ({ id }) => library.deleteVersion(id)),
    },
    topics: {
      tableUpload: lastUpload,
      tableMap: () => memoryMap(desk.viewed),
      knownTables: () => desk.viewed.tables.known,
      tableVersions: () => ({ versions: library.versions.content, problem: library.versions.problem }),
    },
  }
}
