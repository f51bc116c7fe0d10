/** The rehearsals in the user's data folder. A client names one by its file's name, and never by a path. */
import { randomUUID } from 'node:crypto'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { RehearsalEntry } from '@shared/api/archive'
import { attempt, InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { Archive } from '../archive/archive'
import { DRAFT_SUFFIX, removeArchive, removeDraft } from '../archive/archive-file'
import { inspect, type Contents } from '../archive/contents'
import { writing } from '../archive/faults'
import { isLocked } from '../archive/lock'
import { LOG_SUFFIX } from '../archive/sidecars'
import { makeFolder } from './folders'

const EXTENSION = '.boresight'
/** The console's own names. A file that the user put here is never cleared away. */
const OWN_NAME = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\.boresight$/
/** A simulated rehearsal in which nothing was done is worth keeping once it has run this long. */
const WORTH_WATCHING_S = 3600

interface Shelved {
  path: string
  entry: RehearsalEntry
  isWorthKeeping: boolean
}

function shelved(path: string, use: RehearsalEntry['use'], read: () => Contents): Shelved {
  const files = [path, path + LOG_SUFFIX].flatMap((file) => statSync(file, { throwIfNoEntry: false }) ?? [])
  const sizeBytes = files.reduce((sum, { size }) => sum + size, 0)
  const file = {
    id: basename(path),
    use,
    sizeBytes,
    savedMs: Math.max(0, ...files.map(({ mtimeMs }) => mtimeMs)),
  }
  const { value: contents, error } = attempt(read)
  if (error) return { path, entry: { ...file, details: null, problem: error.reason }, isWorthKeeping: true }
  const { name, scenario, touched, sizeBytes: foldedBytes, ...counts } = contents
  const { startS, name: scenarioName } = scenario
  const endS = counts.attempts.find(({ id }) => id === counts.attempt)?.endS ?? startS
  return {
    path,
    entry: {
      ...file,
      sizeBytes: foldedBytes,
      details: { ...counts, name: name ?? scenarioName, scenarioName, startS, endS },
      problem: null,
    },
    isWorthKeeping: touched || endS - startS >= (counts.simulated ? WORTH_WATCHING_S : 1),
  }
}

const canResume = ({ entry }: Shelved): boolean => entry.use === 'closed' && entry.details?.simulated === true

export class RehearsalLibrary {
  readonly folder: string

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'rehearsals')
  }

  newPath(): string {
    writing(this.folder, () => makeFolder(this.folder))
    return join(this.folder, randomUUID() + EXTENSION)
  }

  pathOf(id: string): string {
    if (this.fileNames().includes(id)) return join(this.folder, id)
    throw new InputError(`there is no rehearsal ${quote(id)}; it may have been deleted`)
  }

  /** The one in hand comes first, wherever its file is, and then the rest, newest first. */
  list(inHand: Archive): RehearsalEntry[] {
    return [shelved(inHand.path, 'here', () => inHand.contents), ...this.others(inHand)].map(
      ({ entry }) => entry,
    )
  }

  /** The newest that is worth resuming or, if there is none, the newest that can be. */
  lastPath(): string {
    const resumable = this.others().filter(canResume)
    const last = resumable.find(({ isWorthKeeping }) => isWorthKeeping) ?? resumable[0]
    if (last) return last.path
    throw new InputError('there is no rehearsal here to resume; start without --resume', {
      file: this.folder,
    })
  }

  /** Clears away the rehearsals in which nothing happened, and gives the newest that is worth resuming. */
  tidy(inHand: Archive): RehearsalEntry | null {
    const others = this.others(inHand)
    for (const { path, entry, isWorthKeeping } of others) {
      if (!isWorthKeeping && entry.use === 'closed' && OWN_NAME.test(entry.id))
        attempt(() => removeArchive(path))
    }
    for (const path of this.unborn()) attempt(() => removeDraft(path))
    return others.find((other) => other.isWorthKeeping && canResume(other))?.entry ?? null
  }

  rename(id: string, name: string): void {
    const archive = Archive.open(this.pathOf(id))
    try {
      archive.rename(name)
      archive.flush(archive.endS)
    } finally {
      archive.close()
    }
  }

  remove(id: string): void {
    removeArchive(this.pathOf(id))
  }

  /** Archives that were being made when their process died. */
  private unborn(): string[] {
    return this.fileNames(DRAFT_SUFFIX)
      .map((name) => join(this.folder, name.slice(0, -DRAFT_SUFFIX.length)))
      .filter((path) => OWN_NAME.test(basename(path)))
  }

  private fileNames(suffix = ''): string[] {
    if (!existsSync(this.folder)) return []
    return writing(this.folder, () => readdirSync(this.folder)).filter((name) =>
      name.endsWith(EXTENSION + suffix),
    )
  }

  private others(inHand?: Archive): Shelved[] {
    return this.fileNames()
      .filter((name) => !inHand || name !== basename(inHand.path))
      .map((name) => join(this.folder, name))
      .map((path) => shelved(path, isLocked(path) ? 'elsewhere' : 'closed', () => inspect(path)))
      .sort((a, b) => b.entry.savedMs - a.entry.savedMs)
  }
}
