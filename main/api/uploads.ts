import { type UploadRequest, uploadsApi } from '@shared/api/methods/uploads'
import { InputError } from '@shared/input/errors'
import { isUnderWay, type UploadRecord } from '@shared/records/upload'
import { tableCrc } from '@shared/tables/phase-table'
import { viewOf } from '../ground/tables/lapses'
import { memoryMap } from '../ground/tables/memory-map'
import { uploadReport } from '../ground/tables/report'
import { abortUpload, holdUpload, releaseUpload, UPLOAD_BUSY, uploadTable } from '../ground/tables/upload'
import { PastGround } from '../rehearsal/past-ground'
import { uploadsOn } from '../rehearsal/upload-history'
import { causeTrouble, endCutOffUpload, FAULT_OF, upsetRam } from '../rehearsal/upload-trouble'
import { implement } from './feature'

export const feature = implement(uploadsApi, (desk) => {
  const uploads = (): UploadRecord[] => uploadsOn(desk.history, desk.viewed.tables.uploads)

  function startUpload({ trouble, calibration, ...plan }: UploadRequest): void {
    const rehearsal = trouble ? desk.instructing() : desk.live()
    const { ground, tasks } = rehearsal
    if (ground.tables.run) throw new InputError(UPLOAD_BUSY)
    if (trouble === 'RESET_IN_WRITE' && !plan.memories.includes('EEPROM'))
      throw new InputError('a reset in the EEPROM write needs an upload to EEPROM')
    const isTakenUp = ({ id, status, array, crc }: UploadRecord): boolean =>
      id === plan.resumes && status === 'interrupted' && array === plan.array && crc === tableCrc(plan.words)
    if (plan.resumes !== undefined && !uploads().some(isTakenUp))
      throw new InputError(`upload ${plan.resumes} is not an interrupted upload of this table`, {
        field: 'resumes',
      })
    const chosen = calibration && { ...ground.tables.calibration, [plan.array]: calibration }
    tasks.start(
      uploadTable(ground, { ...plan, calibration: chosen, trouble: trouble && FAULT_OF[trouble].name }),
    )
    if (trouble && ground.tables.run) tasks.start(causeTrouble(rehearsal, ground.tables.run, trouble))
  }

  function report(id = desk.viewed.tables.uploads.at(-1)?.id): string {
    const upload = uploads().find((one) => one.id === id)
    if (!upload)
      throw new InputError(`there has been no upload ${id === undefined ? '' : `${id} `}to report on`)
    const { viewed, archive } = desk
    // The ground of that time has the tables and the calibration, which this one may have let go.
    const endS = upload.endedS ?? upload.startedS
    const then = isUnderWay(upload) || endS > archive.endS ? viewed : new PastGround(archive).groundAt(endS)
    return uploadReport(then, viewOf(viewed, upload), {
      scenario: desk.rehearsal.scenario.name,
      versions: desk.files.tables.listing.versions,
      viewedS: viewed.timeS,
    })
  }

  endCutOffUpload(desk.rehearsal)
  desk.historyWatchers.add(() => endCutOffUpload(desk.rehearsal))

  return {
    methods: {
      'tables.upload': startUpload,
      'tables.abort': () => abortUpload(desk.live().ground),
      'tables.hold': ({ holds }) => holdUpload(desk.live().ground, holds),
      'tables.release': () => releaseUpload(desk.live().ground),
      'tables.announce': (table) => desk.live().ground.apply({ kind: 'table', ...table }),
      'tables.upset': ({ array }) => upsetRam(desk.instructing(), array),
      'tables.uploads': () =>
        uploads()
          .map((upload) => viewOf(desk.viewed, upload))
          .reverse(),
      'tables.report': (asked) => report(asked?.id),
    },
    topics: {
      tableUpload() {
        const last = desk.viewed.tables.uploads.at(-1)
        return last ? viewOf(desk.viewed, last) : null
      },
      tableMap: () => memoryMap(desk.viewed),
      knownTables: () => desk.viewed.tables.known,
    },
  }
})
