/** Does long work in slices, between which the clock runs and commands are heard. */
import { setImmediate } from 'node:timers/promises'
import type { WorkProgress } from '@shared/api/methods/long-work'
import { InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'

const SLICE_MS = 20
/** A bar for anything shorter would only flicker, as a plan is reviewed again and again. */
const SHOWN_AFTER_MS = 400

interface Job {
  progress: WorkProgress | null
  outlastsHistory: boolean
  stopReason: string | null
}

export class LongWork {
  private readonly jobs = new Set<Job>()
  private lastId = 0

  constructor(private readonly changed: () => void) {}

  get underWay(): WorkProgress[] {
    return [...this.jobs].flatMap(({ progress }) => progress ?? [])
  }

  /** Its first slice is done at once. A rewind or another rehearsal stops it, unless it `outlastsHistory`. */
  async run<Result>(title: string, work: Sliced<Result>, { outlastsHistory = false } = {}): Promise<Result> {
    const id = ++this.lastId
    const job: Job = { progress: null, outlastsHistory, stopReason: null }
    this.jobs.add(job)
    try {
      const startMs = performance.now()
      let endMs = startMs + SLICE_MS
      let step = work.next()
      while (!step.done) {
        const nowMs = performance.now()
        if (nowMs >= endMs) {
          if (nowMs - startMs >= SHOWN_AFTER_MS) {
            job.progress = { id, title, share: step.value }
            this.changed()
          }
          await setImmediate()
          endMs = performance.now() + SLICE_MS
        }
        // Thrown into the work, so that it can close what it has opened.
        step = job.stopReason
          ? work.throw(new InputError(`${title} was stopped: ${job.stopReason}`))
          : work.next()
      }
      return step.value
    } finally {
      this.jobs.delete(job)
      if (job.progress) this.changed()
    }
  }

  /** Stops all that is under way, before its next slice. */
  drop(reason: string): void {
    for (const job of this.jobs) job.stopReason ??= reason
  }

  /** The same for what rests on the history in hand. */
  dropHistory(): void {
    for (const job of this.jobs)
      if (!job.outlastsHistory) job.stopReason ??= 'the rehearsal was rewound or replaced'
  }
}
