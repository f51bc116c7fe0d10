/** The desk as it stands. It is read once, so that a second console on the folder opens no windows in this one. */
import { deskSchema } from '@shared/api/methods/workspaces'
import { attempt, InputError } from '@shared/input/errors'
import { changed, MAX_WINDOWS, UNTOUCHED_DESK, windowsOn } from '@shared/workspaces/desk'
import type { Desk, DeskChange } from '@shared/workspaces/desk'
import { StoredDocument } from './stored-document'

export class KeptDesk {
  readonly watchers = new Set<() => void>()
  private readonly stored: StoredDocument<Desk>
  private desk: Desk | undefined
  private writeProblem: string | null = null

  constructor(root: string) {
    const format = { fileName: 'desk.json', version: 1, schema: deskSchema, initial: UNTOUCHED_DESK }
    this.stored = new StoredDocument(root, format)
  }

  get content(): Desk {
    return (this.desk ??= this.stored.content)
  }

  /** Why changes will not outlast this console. They still take effect. */
  get problem(): string | null {
    return this.stored.problem ?? this.writeProblem
  }

  change(change: DeskChange): void {
    const desk = changed(this.content, change)
    if (windowsOn(desk).length > MAX_WINDOWS)
      throw new InputError(`at most ${MAX_WINDOWS} further windows can be open; close one first`)
    if (JSON.stringify(desk) === JSON.stringify(this.desk)) return
    this.desk = desk
    const { error } = attempt(() => this.stored.save(desk))
    this.writeProblem = this.stored.problem === null ? (error?.message ?? null) : null
    for (const watcher of this.watchers) watcher()
  }
}
