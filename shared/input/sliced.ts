/** Work that can be put down wherever it yields, which it does with the share that is done. */
export type Sliced<Result> = Generator<number, Result, undefined>

export function atOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

/** For work that takes a larger one from one share to another. */
export function* asPart<Result>(from: number, to: number, work: Sliced<Result>): Sliced<Result> {
  let step = work.next()
  while (!step.done) {
    try {
      yield from + (to - from) * step.value
    } catch (error) {
      step = work.throw(error)
      continue
    }
    step = work.next()
  }
  return step.value
}

/** The list must stay as it is meanwhile. */
export function* mapping<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Sliced<Result[]> {
  const results: Result[] = []
  for (const item of items) yield results.push(map(item)) / items.length
  return results
}
