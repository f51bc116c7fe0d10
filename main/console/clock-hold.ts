/** Stops the clock when work fails, and says why. If the disk was the cause, it lets the clock go again once that mends. */
import { messageOf } from '@shared/input/errors'
import { StorageError } from '../archive/faults'
import type { Pacer } from './pacer'

export class ClockHold {
  /** Why the clock stopped by itself. */
  problem: string | null = null
  /** True while the archive cannot be written. */
  isForDisk = false
  private isToRunAfter = false

  /** `place` gives the file or folder that is being written. */
  constructor(
    private readonly pacer: Pacer,
    private readonly place: () => string,
    private readonly changed: () => void,
  ) {}

  guarded(work: () => unknown): void {
    try {
      work()
    } catch (error) {
      if (error instanceof StorageError) {
        this.isForDisk = true
        this.problem = `the archive cannot be written, because ${error.reason} (${this.place()}). What was recorded is kept, and the rehearsal goes on by itself once it can be.`
        this.waitForDisk()
      } else {
        this.problem = messageOf(error)
        this.pacer.pause()
      }
      this.changed()
    }
  }

  /** A clock that is running stops until `release`. */
  waitForDisk(): void {
    this.isToRunAfter ||= !this.pacer.paused
    this.pacer.pause()
  }

  /** A pause that is meant, and so outlasts a wait for the disk. */
  pause(): void {
    this.isToRunAfter = false
    this.pacer.pause()
  }

  /** For when a write has worked. */
  release(): void {
    if (!this.isForDisk) return
    if (this.isToRunAfter) this.pacer.run()
    this.clear()
    this.changed()
  }

  clear(): void {
    this.problem = null
    this.isForDisk = false
    this.isToRunAfter = false
  }
}
