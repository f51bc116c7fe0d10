/** Work that can be put down wherever it yields, which it does with the share that is done. */
export type Sliced<Result> = Generator<number, Result, undefined>

export function atOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}
