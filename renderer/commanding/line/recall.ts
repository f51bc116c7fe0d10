const KEPT_LINES = 200

/** The lines entered before, walked with the arrow keys as in a shell. What was being typed waits at the near end. */
export class Recall {
  private lines: string[] = []
  /** How many lines back; 0 is the one being typed. */
  private depth = 0
  private typed = ''

  add(line: string): void {
    this.lines = [...this.lines.filter((other) => other !== line), line].slice(-KEPT_LINES)
    this.depth = 0
  }

  /** Editing a recalled line makes it the one being typed. */
  reset(): void {
    this.depth = 0
  }

  /** `by` is 1 for older and −1 for newer. */
  step(by: 1 | -1, present: string): string {
    if (this.depth === 0) this.typed = present
    this.depth = Math.min(this.lines.length, Math.max(0, this.depth + by))
    return this.depth === 0 ? this.typed : (this.lines.at(-this.depth) ?? this.typed)
  }
}
