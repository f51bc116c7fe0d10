/** Does long work in slices, between which the clock runs and commands are heard. */
import { setImmediate } from 'node:timers/promises'
import type { WorkProgress } from '@shared/api/methods/long-work'
import { InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'

const SLICE_MS = 20

export class LongWork {
  private readonly shown = new Map<number, WorkProgress>()
  private lastId = 0
  private dropped = { reason: '' }

  constructor(private readonly changed: () => void) {}

  get underWay(): WorkProgress[] {
    return [...this.shown.values()]
  }

  /** Its first slice is done at once. */
  async run<Result>(title: string, work: Sliced<Result>): Promise<Result> {
    const id = ++this.lastId
    const { dropped } = this
    try {
      let endMs = performance.now() + SLICE_MS
      let step = work.next()
      while (!step.done) {
        if (performance.now() >= endMs) {
          this.shown.set(id, { id, title, share: step.value })
          this.changed()
          await setImmediate()
          endMs = performance.now() + SLICE_MS
        }
        // Thrown into the work, so that it can close what it has opened.
        step = dropped.reason
          ? work.throw(new InputError(`${title} was stopped: ${dropped.reason}`))
          : work.next()
      }
      return step.value
    } finally {
      if (this.shown.delete(id)) this.changed()
    }
  }

  /** Stops all that is under way, before its next slice. */
  drop(reason: string): void {
    this.dropped.reason = reason
    this.dropped = { reason: '' }
  }
}
