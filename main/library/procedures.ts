/** The shipped procedures and the user's own, which are files in `procedures`. */
import { posix } from 'node:path'
import type { OpenedProcedure, SaveRequest } from '@shared/api/methods/library'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import { MAX_PROCEDURE_NAME_LENGTH, type LibraryEntry } from '@shared/api/procedures'
import { attempt, InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import type { DerivedFinder } from '@shared/procedure/expression'
import { readProcedureText, summaryOf } from '@shared/procedure/procedure'
import type { UserFile } from '@shared/text/decode'
import { quote } from '@shared/text/names'
import { carriedFile, SHIPPED_PROCEDURES, shippedProcedure } from '../ground/procedures/sources'
import { Bundles, type Bundle } from './bundles'
import { carriedFor, toFileContent, toUserFile } from './companions'
import type { DataFolder } from './data-folder'
import { DerivedLibrary } from './derived'
import { folded, freeName, safeName } from './file-names'
import { migrating } from './migration'
import { contentOf, tablesNamedIn, PROCEDURE_FILES, RELEASED_PROCEDURES } from './procedure-files'
import { ParsedShelf, problemIn, type Shelved } from './shelf'

export class ProcedureLibrary {
  private readonly bundles: Bundles
  private readonly summaries: ParsedShelf<string>
  private migrationProblem: string | null = null
  /** Procedures may name the derived parameters of the same data folder. */
  readonly derivedNamed: DerivedFinder

  constructor(private readonly folder: DataFolder) {
    this.derivedNamed = new DerivedLibrary(folder.root).named
    this.bundles = new Bundles(folder, PROCEDURE_FILES)
    this.summaries = new ParsedShelf(folder, 'procedures', PROCEDURE_FILES.extension, (file) =>
      summaryOf(readProcedureText(file)),
    )
  }

  *migrating(): Sliced<void> {
    this.migrationProblem = yield* migrating(
      this.folder,
      'procedures.json',
      RELEASED_PROCEDURES,
      (content) => {
        const isSame = (name: string): boolean => this.bundleOf(name)?.bytes.toString() === content.text
        const name = freeName(
          content.name,
          (one) => !this.find(one) || isSame(one),
          MAX_PROCEDURE_NAME_LENGTH,
        )
        if (!this.find(name) && !this.write({ ...content, name }, null)) throw changing(name)
      },
    )
  }

  /** `problem` names the files that cannot be opened. */
  get listing(): { entries: LibraryEntry[]; problem: string | null } {
    const own: LibraryEntry[] = []
    const problems = this.migrationProblem === null ? [] : [this.migrationProblem]
    for (const { name, path, value: summary, error } of this.summaries.entries) {
      if (error) problems.push(problemIn(path, error))
      else if (name.length > MAX_PROCEDURE_NAME_LENGTH)
        problems.push(`${path}: a name may be ${MAX_PROCEDURE_NAME_LENGTH} characters at most`)
      else own.push({ name, shipped: false, summary })
    }
    return {
      entries: [
        ...SHIPPED_PROCEDURES.map(({ name, text }) => ({ name, shipped: true, summary: summaryOf(text) })),
        ...own.sort((a, b) => a.name.localeCompare(b.name, 'en')),
      ],
      problem: problems.join('\n') || null,
    }
  }

  open(name: string): OpenedProcedure | null {
    const entry = this.find(name)
    const bundle = entry && this.bundles.read(entry.path)
    return bundle ? { ...contentOf(entry.name, bundle), revision: bundle.revision } : null
  }

  read(name: string, shipped: boolean): ProcedureContent {
    const source = shipped ? shippedProcedure(name) : undefined
    if (source) return { name: source.name, text: source.text, files: source.files.map(toFileContent) }
    const own = shipped ? null : this.open(name)
    if (own) return { name: own.name, text: own.text, files: own.files }
    throw new InputError(`the library has no procedure named ${quote(name)}`)
  }

  /** Reads what a procedure names: an attached file, or else one that lies beside it, saved or not. */
  readerFor({ name, text, files }: ProcedureContent): (name: string) => UserFile {
    const carried = files.map(toUserFile)
    const path = this.find(name)?.path ?? `procedures/${safeName(name)}.proc`
    let named: string[] | undefined
    return (wanted) =>
      carriedFor(wanted, carried, (named ??= tablesNamedIn(text))) ??
      this.bundles.beside(path, wanted) ??
      carriedFile(carried, wanted)
  }

  /** In place of `replaces`, whatever that now holds. What it held goes into the history. */
  save(content: ProcedureContent, replaces: string | null): void {
    this.folder.locked(content.name, () => {
      const old = replaces === null ? undefined : this.find(replaces)
      if (!old || folded(old.name) !== folded(content.name)) this.requireFree(content.name)
      if (!this.write(content, old ? this.bundles.read(old.path) : null, old)) throw changing(content.name)
    })
  }

  /** Null, with nothing saved, if the file is not the revision that the editor saw and the user is to be asked. */
  saveSeen({ revision, ifChanged = 'ask', ...content }: SaveRequest): OpenedProcedure | null {
    return this.folder.locked(content.name, () => {
      const old = revision === null ? undefined : this.find(content.name)
      if (!old) this.requireFree(content.name)
      const bundle = old ? this.bundles.read(old.path) : null
      const mayReplace = !bundle || bundle.revision === revision || ifChanged === 'replace'
      if (mayReplace && this.write(content, bundle, old)) return this.saved(content)
      if (ifChanged !== 'keepBoth') return null
      const name = freeName(content.name, (one) => !this.isTaken(one), MAX_PROCEDURE_NAME_LENGTH)
      if (!this.write({ ...content, name }, null)) throw changing(name)
      return this.saved({ ...content, name })
    })
  }

  delete(name: string): void {
    const entry = this.find(name)
    if (entry) this.bundles.remove(entry)
  }

  /** If an editor has saved again already, the revision is none that a file has, so that the next save asks. */
  private saved(content: ProcedureContent): OpenedProcedure {
    const bundle = attempt(() => this.bundleOf(content.name)).value
    if (!bundle || !Buffer.from(content.text).equals(bundle.bytes)) return { ...content, revision: '' }
    return { ...content, revision: bundle.revision }
  }

  private write({ name, text, files }: ProcedureContent, old: Bundle | null, entry?: Shelved): boolean {
    const fileName = entry?.name === name ? posix.basename(entry.path) : `${safeName(name)}.proc`
    return this.bundles.write({ name: fileName, bytes: Buffer.from(text) }, files.map(toUserFile), old)
  }

  private find(name: string): Shelved | undefined {
    return this.bundles.entries.find((entry) => folded(entry.name) === folded(name))
  }

  private bundleOf(name: string): Bundle | null {
    const entry = this.find(name)
    return entry ? this.bundles.read(entry.path) : null
  }

  private isTaken(name: string): boolean {
    return SHIPPED_PROCEDURES.some((shipped) => folded(shipped.name) === folded(name)) || !!this.find(name)
  }

  private requireFree(name: string): void {
    if (this.isTaken(name))
      throw new InputError(`the library already has ${quote(name)}; choose another name`, { field: 'name' })
  }
}

const changing = (name: string): InputError =>
  new InputError(`another program is changing ${quote(name)}; save again`)
