/** The named tables and calibrations, which are files in `tables`. */
import { z } from 'zod'
import type { SavedCalibration } from '@shared/api/library'
import { savedVersionSchema, type ShelvedVersion, type TableVersion } from '@shared/api/methods/tables'
import { MAX_NAME_LENGTH } from '@shared/api/tables'
import type { ArrayName } from '@shared/dictionary/hardware'
import { InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { calibrationToCsv } from '@shared/tables/calibration-file'
import { tableCrc } from '@shared/tables/phase-table'
import { tableToCsv } from '@shared/tables/table-file'
import { quote } from '@shared/text/names'
import type { DataFolder } from './data-folder'
import { revisionOf, statusOf } from './disk'
import { freeName, nameOf, safeName } from './file-names'
import { migrating } from './migration'
import { ParsedShelf, problemIn } from './shelf'
import { documentText } from './stored-document'
import { ABOUT, aboutPath, calibrationPath, parseTableFile, TABLE_EXTENSION } from './table-files'
import type { About, TableFile } from './table-files'
import { Trash } from './trash'

const MAX_VERSIONS = 200
/** A table that came from elsewhere has an id made from its path, above any that is counted out. */
const FIRST_MADE_ID = 2 ** 32
const MAX_STEM_BYTES = 200

export interface TableListing {
  /** Newest first. */
  versions: ShelvedVersion[]
  calibrations: SavedCalibration[]
  /** Names the files that cannot be read. */
  problem: string | null
}

export class TableLibrary {
  private readonly shelf: ParsedShelf<TableFile>
  private migrationProblem: string | null = null

  constructor(private readonly folder: DataFolder) {
    this.shelf = new ParsedShelf(folder, 'tables', TABLE_EXTENSION, parseTableFile)
  }

  *migrating(): Sliced<void> {
    const factsOf = ({ name, array, savedS, words }: TableVersion): string =>
      [name, array, savedS, words].join()
    let shelved: Set<string> | undefined
    this.migrationProblem = yield* migrating(
      this.folder,
      'table-versions.json',
      z.array(savedVersionSchema),
      (version) => {
        shelved ??= new Set(this.listing.versions.map(factsOf))
        if (!shelved.has(factsOf(version))) this.write(version)
        shelved.add(factsOf(version))
      },
    )
  }

  /** A file takes some milliseconds to read, which the first listing of a full shelf would add up. */
  reading(): Sliced<void> {
    return this.shelf.parsing((path, { table }) => {
      if (!statusOf(this.folder.whole(aboutPath(path)))) table?.array()
    })
  }

  get listing(): TableListing {
    const { entries } = this.shelf
    const files = new Map(entries.map(({ path, value }) => [path, value]))
    const ids = new Set<number>()
    const versions = entries.flatMap(({ path, value }): ShelvedVersion[] => {
      if (!value?.table) return []
      const { words, account } = value.table
      const about = files.get(aboutPath(path))?.about
      const array = about?.array ?? value.table.array()
      const sticks = files
        .get(calibrationPath(path))
        ?.calibrations?.find((one) => (one.array ?? array) === array)?.sticks
      const id =
        about && !ids.has(about.id) ? about.id : FIRST_MADE_ID + parseInt(revisionOf(path).slice(0, 12), 16)
      ids.add(id)
      const name = about?.name ?? nameIn(path)
      const calibration = sticks ? { name: about?.calibrationName ?? name, sticks } : null
      const savedS = about?.crc === tableCrc(words) ? about.savedS : this.savedS(path)
      const notes = about?.notes ?? ''
      return [
        {
          id,
          name,
          words,
          calibration,
          array: array ?? 'BACK',
          notes,
          savedS,
          path,
          hasArray: array !== null,
          account,
        },
      ]
    })
    const inVersions = new Set(
      versions.flatMap(({ path, calibration }) => (calibration ? calibrationPath(path) : [])),
    )
    const calibrations = entries.flatMap(({ path, value }) =>
      (inVersions.has(path) ? [] : (value?.calibrations ?? [])).map((one) => ({
        ...one,
        ...{ path, name: nameIn(path), savedS: this.savedS(path) },
      })),
    )
    const problems = entries.flatMap(({ path, error }) => (error ? problemIn(path, error) : []))
    return {
      versions: versions.sort((a, b) => b.savedS - a.savedS || b.id - a.id),
      calibrations,
      problem: [this.migrationProblem ?? [], problems].flat().join('\n') || null,
    }
  }

  saveVersion(version: Omit<TableVersion, 'id' | 'savedS'>): void {
    this.folder.locked(version.name, () => {
      const { versions } = this.listing
      if (versions.some(({ name, array }) => name === version.name && array === version.array))
        throw new InputError(`there is already a version ${quote(version.name)}; choose another name`, {
          field: 'name',
        })
      if (versions.length >= MAX_VERSIONS)
        throw new InputError(`${MAX_VERSIONS} versions are kept; delete one first`)
      const id =
        Math.max(0, ...versions.map((other) => other.id).filter((other) => other < FIRST_MADE_ID)) + 1
      this.write({ ...version, id, savedS: Math.floor(Date.now() / 1000) })
    })
  }

  deleteVersion(id: number): void {
    const version = this.listing.versions.find((other) => other.id === id)
    if (!version) return
    const { name, path, calibration } = version
    new Trash(this.folder).put('tables', name, [
      path,
      aboutPath(path),
      ...(calibration ? [calibrationPath(path)] : []),
    ])
  }

  saveCalibration(array: ArrayName, name: string, sticks: ArrayCalibration): void {
    const path = `tables/${safeName(name, MAX_STEM_BYTES)}.csv`
    this.folder.locked(name, () => {
      if (this.folder.isTaken(path))
        throw new InputError(`there is already a file ${quote(path)}; choose another name`, { field: 'name' })
      this.folder.create(path, calibrationToCsv(array, sticks))
    })
  }

  deleteCalibration(path: string): void {
    const calibration = this.listing.calibrations.find((other) => other.path === path)
    if (calibration) new Trash(this.folder).put('tables', calibration.name, [path])
  }

  /** The table comes last, so that it is never seen without its notes. */
  private write({ words, calibration, ...facts }: TableVersion): void {
    const { folder } = this
    const about: About = { ...facts, crc: tableCrc(words), calibrationName: calibration?.name ?? null }
    const filesOf = (path: string): [string, string | undefined][] => [
      [aboutPath(path), documentText(ABOUT.version, about)],
      [calibrationPath(path), calibration ? calibrationToCsv(facts.array, calibration.sticks) : undefined],
      [path, tableToCsv(words)],
    ]
    const isFree = (stem: string): boolean =>
      filesOf(`tables/${stem}.csv`).every(
        ([path, text]) => !folder.isTaken(path) || folder.read(path)?.toString() === (text ?? null),
      )
    const stem = safeName(facts.name.replace(/(?<=.)\.(?:csv|tsv|txt|bin|xlsx)$/i, ''), MAX_STEM_BYTES)
    for (const [path, text] of filesOf(
      `tables/${isFree(stem) ? stem : freeName(`${stem} ${facts.array}`, isFree)}.csv`,
    ))
      if (text !== undefined) folder.create(path, text)
  }

  private savedS(path: string): number {
    return Math.floor((statusOf(this.folder.whole(path))?.mtimeMs ?? 0) / 1000)
  }
}

const nameIn = (path: string): string =>
  nameOf(path.slice('tables/'.length).replace(/\.\w+$/, ''))
    .slice(0, MAX_NAME_LENGTH)
    .trim() || 'Unnamed'
