/** The workbench and the named versions, kept between starts. */
import { z } from 'zod'
import { MAX_NAME_LENGTH, MAX_NOTES_LENGTH, type TableVersion, type Workbench } from '@shared/api/tables'
import { InputError } from '@shared/input/errors'
import { ARRAYS, STICKS } from '@shared/dictionary/hardware'
import { MAX_PATH_PHASE_DEG } from '@shared/tables/calibration'
import { TABLE_ENTRIES } from '@shared/tables/phase-table'
import { quote } from '@shared/text/names'
import { StoredDocument } from './stored-document'

const MAX_VERSIONS = 200

const phase = z.number().min(-MAX_PATH_PHASE_DEG).max(MAX_PATH_PHASE_DEG)
export const arraySchema = z.enum(ARRAYS)
export const nameSchema = z.string().trim().min(1, 'give it a name').max(MAX_NAME_LENGTH)
export const wordsSchema = z.array(z.uint32()).length(TABLE_ENTRIES).readonly()
export const sticksSchema = z
  .array(z.object({ coaxDeg: phase, radiatedDeg: phase }))
  .length(STICKS.length)
  .readonly()

const draftSchema = z.object({
  name: nameSchema,
  words: wordsSchema,
  calibration: z.object({ name: nameSchema, sticks: sticksSchema }).nullable(),
})
export const workbenchSchema = z.object({ array: arraySchema, drafts: z.record(arraySchema, draftSchema) })
export const versionSchema = draftSchema.extend({
  array: arraySchema,
  notes: z.string().max(MAX_NOTES_LENGTH),
})

export class TableLibrary {
  readonly workbench: StoredDocument<Workbench | null>
  readonly versions: StoredDocument<TableVersion[]>

  constructor(folder: string) {
    this.workbench = new StoredDocument<Workbench | null>(folder, {
      fileName: 'table-workbench.json',
      version: 1,
      schema: workbenchSchema.nullable(),
      initial: null,
    })
    this.versions = new StoredDocument<TableVersion[]>(folder, {
      fileName: 'table-versions.json',
      version: 1,
      schema: z.array(versionSchema.extend({ id: z.int(), savedS: z.number() })),
      initial: [],
    })
  }

  saveVersion(version: Omit<TableVersion, 'id' | 'savedS'>): void {
    const versions = this.versions.content
    if (versions.some(({ name, array }) => name === version.name && array === version.array))
      throw new InputError(`there is already a version ${quote(version.name)}; choose another name`, {
        field: 'name',
      })
    if (versions.length >= MAX_VERSIONS)
      throw new InputError(`${MAX_VERSIONS} versions are kept; delete one first`)
    const id = Math.max(0, ...versions.map((other) => other.id)) + 1
    this.versions.save([{ ...version, id, savedS: Math.floor(Date.now() / 1000) }, ...versions])
  }

  deleteVersion(id: number): void {
    this.versions.save(this.versions.content.filter((version) => version.id !== id))
  }
}
