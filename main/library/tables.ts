/** The workbench and the named versions, kept between starts. */
import { z } from 'zod'
import {
  savedVersionSchema,
  workbenchSchema,
  type TableVersion,
  type Workbench,
} from '@shared/api/methods/tables'
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { StoredDocument } from './stored-document'

const MAX_VERSIONS = 200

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
      schema: z.array(savedVersionSchema),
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
