/** The scripts that are using this console, and the operator's hold on them. */
import type { ScriptsView } from '@shared/api/scripts'
import type { MissionConsole } from './console'
import { ProcedureRuns } from './procedure-runs'

/** HTTP has no session, so a script counts as connected for this long after its last request. */
const LINGER_MS = 10_000
/** A script that takes a new name for each request must not fill the memory, or the screen. */
const MAX_NAMES = 20

interface Visitor {
  openCount: number
  lastAct: string | null
  leaving?: NodeJS.Timeout
}

const scriptsByDesk = new WeakMap<MissionConsole, Scripts>()

export class Scripts {
  private readonly visitors = new Map<string, Visitor>()
  private permit = new AbortController()

  private constructor(private readonly desk: MissionConsole) {}

  static of(desk: MissionConsole): Scripts {
    const scripts = scriptsByDesk.get(desk) ?? new Scripts(desk)
    scriptsByDesk.set(desk, scripts)
    return scripts
  }

  /** Aborted for as long as the operator has scripts stopped. */
  get stopped(): AbortSignal {
    return this.permit.signal
  }

  get view(): ScriptsView {
    return {
      connected: Array.from(this.visitors, ([name, { lastAct }]) => ({ name, lastAct })),
      isStopped: this.stopped.aborted,
    }
  }

  /** For the length of a request or a run. Call what it gives at the end. */
  attend(name: string): () => void {
    const visitor = this.visitors.get(name) ?? this.admit(name)
    visitor.openCount++
    clearTimeout(visitor.leaving)
    return () => {
      if (--visitor.openCount > 0) return
      visitor.leaving = setTimeout(() => this.forget(name), LINGER_MS).unref()
    }
  }

  note(name: string, act: string): void {
    const visitor = this.visitors.get(name)
    if (visitor) visitor.lastAct = act
    this.desk.changed()
  }

  stop(): void {
    const { ground } = this.desk.rehearsal
    this.permit.abort()
    // First, since an upload that is aborted queues commands of its own to tidy up, and those must still leave.
    for (const { id, origin, status } of [...ground.commanding.records])
      if (origin === 'script' && status === 'queued') ground.apply({ kind: 'cancel', id })
    ProcedureRuns.of(this.desk).abortScripted()
    this.desk.changed()
  }

  allow(): void {
    if (this.stopped.aborted) this.permit = new AbortController()
  }

  private admit(name: string): Visitor {
    const [idle] = [...this.visitors].find(([, { openCount }]) => openCount === 0) ?? []
    if (idle !== undefined && this.visitors.size >= MAX_NAMES) this.forget(idle)
    const visitor = { openCount: 0, lastAct: null }
    this.visitors.set(name, visitor)
    this.desk.changed()
    return visitor
  }

  private forget(name: string): void {
    clearTimeout(this.visitors.get(name)?.leaving)
    this.visitors.delete(name)
    this.desk.changed()
  }
}
