/** Ties simulated cycles to the wall clock. */

/** Work comes in slices no longer than this, so that a pause or a command is heard at any speed. */
const SLICE_MS = 15
/** Nothing on screen changes faster than this is woken. */
const MIN_SLEEP_MS = 10
/** Time owed beyond this is forgotten, so that waking from sleep causes no burst of catching up. */
const MAX_OWED_MS = 250

export class Pacer {
  private cyclesPerS = 1
  private timer: NodeJS.Timeout | undefined
  private owedCycles = 0
  private lastMs = 0
  private waits = 0
  /** Set while it runs flat out. */
  private onFlatOutEnd: (() => void) | null = null

  constructor(
    private readonly runCycle: () => void,
    private readonly afterSlice: () => void,
  ) {}

  get speed(): number {
    return this.cyclesPerS
  }

  set speed(cyclesPerS: number) {
    this.cyclesPerS = cyclesPerS
    if (this.paused || this.onFlatOutEnd) return
    this.pause()
    this.run()
  }

  get paused(): boolean {
    return this.timer === undefined
  }

  run(): void {
    if (!this.paused) return
    this.owedCycles = 0
    this.lastMs = performance.now()
    this.schedule()
  }

  /** As fast as the computer goes, until the next pause, of which `onEnd` is told. */
  runFlatOut(onEnd: () => void): void {
    this.pause()
    this.onFlatOutEnd = onEnd
    this.run()
  }

  pause(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    const { onFlatOutEnd } = this
    this.onFlatOutEnd = null
    onFlatOutEnd?.()
  }

  /** No cycle runs until what it gives is called. That is no pause, and ends no run. */
  wait(): () => void {
    this.waits++
    return () => void this.waits--
  }

  private schedule(): void {
    const untilDueMs = this.onFlatOutEnd ? 0 : (1000 * (1 - this.owedCycles)) / this.cyclesPerS
    this.timer = setTimeout(
      () => this.slice(),
      untilDueMs > 0 ? Math.max(MIN_SLEEP_MS, Math.ceil(untilDueMs)) : 0,
    )
  }

  private slice(): void {
    const startMs = performance.now()
    const owed = this.owedCycles + ((startMs - this.lastMs) * this.cyclesPerS) / 1000
    this.owedCycles = this.onFlatOutEnd
      ? Infinity
      : Math.min(owed, 1 + (MAX_OWED_MS * this.cyclesPerS) / 1000)
    if (this.waits > 0) this.owedCycles = 0
    this.lastMs = startMs
    const { timer } = this
    // A cycle may pause the clock or change its speed, and either replaces the timer.
    while (this.owedCycles >= 1 && this.timer === timer && performance.now() - startMs < SLICE_MS) {
      this.owedCycles--
      this.runCycle()
    }
    if (this.timer === timer) this.schedule()
    this.afterSlice()
  }
}
