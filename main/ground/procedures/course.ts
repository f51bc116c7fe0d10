/** Where a run stands among its steps: the branch that it takes, the ON FAILs that are armed, and each call's values. */
import type { StackEntry } from '@shared/api/procedures'
import type { Value } from '@shared/dictionary/fields'
import { callStack, isCounted, placeOfLine, type Frame, type PlacedStep } from '@shared/procedure/program'

export class Course {
  at = 0
  /** The step that failed, or after which STRICT did. Only ON FAILs run from then on. */
  failedAt: PlacedStep | null = null
  hasRecovered = false

  private armed: PlacedStep[] = []
  private readonly variables = new WeakMap<Frame, Map<string, Value>>()
  /** How many steps count from each place to the end. */
  private readonly countFrom: number[]
  /** The first place that has not been begun or passed over. */
  private reached = 0

  constructor(private readonly steps: readonly PlacedStep[]) {
    let count = steps.filter(isCounted).length
    this.countFrom = steps.map((placed) => (isCounted(placed) ? count-- : count))
  }

  /** Undefined at the end. */
  get current(): PlacedStep | undefined {
    return this.steps[this.at]
  }

  get countAhead(): number {
    return this.countFrom[this.reached] ?? 0
  }

  get stack(): StackEntry[] {
    const placed = this.current ?? this.failedAt
    return (placed ? callStack(placed) : []).map((place) => {
      const entries = [...place.texts, ...this.variablesOf(place.frame)]
      const values = Object.fromEntries(entries.map(([name, value]) => [name, String(value)]))
      return { name: place.frame.name, line: place.line, values }
    })
  }

  variablesOf(frame: Frame): Map<string, Value> {
    const variables = this.variables.get(frame) ?? new Map<string, Value>()
    this.variables.set(frame, variables)
    return variables
  }

  /** Goes to the first step at or after that line, and arms each ON FAIL on the way there. */
  startAt(line: number): void {
    const start = placeOfLine(this.steps, line)
    for (let placed = this.current; placed && this.at < start; placed = this.current) {
      const { step, branch = 0, end = 0, next } = placed
      if (step.kind !== 'if') this.advance()
      else this.goTo(start < branch ? next : start < end ? branch : end)
    }
  }

  begin(): void {
    if (!this.failedAt) this.reached = this.at + 1
  }

  /** Past the step in hand, which has passed or only steers. */
  advance(isFalse = false): void {
    const placed = this.current as PlacedStep
    const { step, frame, line, next, branch = next } = placed
    if (step.kind === 'onFail') {
      // A loop arms it anew on each pass.
      this.armed = [...this.armed.filter((other) => other.line !== line || other.frame !== frame), placed]
    } else if (step.kind === 'call') {
      for (const [name, callersName] of step.passes) {
        const value = this.variablesOf(frame).get(callersName)
        if (value !== undefined) this.variablesOf(step.frame).set(name, value)
      }
    }
    this.goTo(isFalse ? branch : next)
  }

  /** Goes to the newest ON FAIL of that step's file or of its callers, or else to the end. */
  fail(placed: PlacedStep): void {
    const frames = callStack(placed).map(({ frame }) => frame)
    this.armed = this.armed.filter(({ frame }) => frames.includes(frame))
    this.failedAt ??= placed
    this.recover()
  }

  /** Back to the step that failed, or to what follows it. A skipped IF takes neither branch. */
  goOn(skips: boolean): void {
    const placed = this.failedAt as PlacedStep
    this.failedAt = null
    // Its last value must not be taken for the one that was never worked out.
    if (skips && placed.step.kind === 'let') this.variablesOf(placed.frame).delete(placed.step.name)
    this.goTo(skips ? (placed.end ?? placed.next) : this.steps.indexOf(placed))
  }

  private goTo(at: number): void {
    this.at = at
    if (!this.failedAt) this.reached = at
    else if (!this.current) {
      this.armed = this.armed.filter(({ isRecovery }) => !isRecovery)
      this.recover()
    }
  }

  private recover(): void {
    const handler = this.armed.pop()
    this.hasRecovered ||= handler !== undefined
    if (handler) this.goTo(handler.branch ?? Infinity)
    else this.at = Infinity
  }
}
