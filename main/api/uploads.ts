import { type UploadRequest, uploadsApi } from '@shared/api/methods/uploads'
import { InputError } from '@shared/input/errors'
import { isUnderWay, type UploadRecord } from '@shared/records/upload'
import { memoryMap } from '../ground/tables/memory-map'
import { uploadReport } from '../ground/tables/report'
import { abortUpload, releaseUpload, UPLOAD_BUSY, uploadTable } from '../ground/tables/upload'
import { causeTrouble, upsetRam } from '../rehearsal/upload-trouble'
import { implement } from './feature'

const INTERRUPTED = {
  cause: 'a rewind or a restart cut it off, so it is not verified',
  wayOut: 'The memory map shows what is on board. Upload again.',
}

export const feature = implement(uploadsApi, (desk) => {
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
      'tables.upload': startUpload,
      'tables.abort': () => abortUpload(desk.live().ground),
      'tables.release': () => releaseUpload(desk.live().ground),
      'tables.announce': (table) => desk.live().ground.apply({ kind: 'table', ...table }),
      'tables.upset': ({ array }) => upsetRam(desk.instructing(), array),
      'tables.report': () => {
        const upload = lastUpload()
        if (!upload) throw new InputError('there has been no upload to report on')
        return uploadReport(
          desk.viewed,
          upload,
          desk.rehearsal.scenario.name,
          desk.files.tables.listing.versions,
        )
      },
    },
    topics: {
      tableUpload: lastUpload,
      tableMap: () => memoryMap(desk.viewed),
      knownTables: () => desk.viewed.tables.known,
    },
  }
})
