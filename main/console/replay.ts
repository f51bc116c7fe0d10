/** The past moment on view, and the clock that plays on from it. The live rehearsal goes on behind. */
import { InputError } from '@shared/input/errors'
import { formatUtc } from '@shared/time/utc'
import type { Archive } from '../archive/archive'
import type { Ground } from '../ground/ground'
import { Pacer } from './pacer'
import { PastGround } from '../rehearsal/past-ground'

export class Replay {
  ground: Ground
  /** It only counts: the ground catches up once a slice, however fast the replay plays. */
  readonly pacer = new Pacer(
    () => this.dueS++,
    () => this.onTick(() => this.catchUp()),
  )
  private readonly past: PastGround
  private dueS: number

  /** `onTick` runs what it is given, and deals with any failure. */
  constructor(
    private readonly archive: Archive,
    timeS: number,
    private readonly onTick: (advance: () => void) => void,
  ) {
    this.past = new PastGround(archive)
    this.ground = this.groundAt(timeS)
    this.dueS = timeS
  }

  seek(timeS: number): void {
    this.ground = this.groundAt(timeS)
    this.dueS = timeS
  }

  private groundAt(timeS: number): Ground {
    const { firstS, endS } = this.archive
    if (timeS >= firstS && timeS <= endS) return this.past.groundAt(timeS)
    throw new InputError(`the history runs from ${formatUtc(firstS)} to ${formatUtc(endS)}`, {
      field: 'timeS',
    })
  }

  private catchUp(): void {
    const { endS } = this.archive
    if (this.dueS > endS) this.pacer.pause()
    if (this.dueS !== this.ground.timeS) this.seek(Math.min(this.dueS, endS))
  }
}
