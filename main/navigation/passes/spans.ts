/** Lists of spans that are in order and do not overlap. */
import type { Span } from '@shared/records/pass'

/** The place of the first span that ends after that time; the length if none does. */
export function indexAfter(spans: readonly Span[], timeS: number): number {
  let [low, high] = [0, spans.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((spans[middle] as Span).toS > timeS) high = middle
    else low = middle + 1
  }
  return low
}

export function spanAt<S extends Span>(spans: readonly S[], timeS: number): S | undefined {
  const span = spans[indexAfter(spans, timeS)]
  return span && span.fromS <= timeS ? span : undefined
}

export const holds = ({ fromS, toS }: Span, timeS: number): boolean => fromS <= timeS && timeS < toS
export const overlap = (one: Span, other: Span): boolean => one.fromS < other.toS && other.fromS < one.toS
export const byStart = (one: Span, other: Span): number => one.fromS - other.fromS

export function touching<S extends Span>(spans: readonly S[], { fromS, toS }: Span): S[] {
  const found: S[] = []
  for (let at = indexAfter(spans, fromS); (spans[at]?.fromS ?? toS) < toS; at++) found.push(spans[at] as S)
  return found
}

export function within<S extends Span>(spans: readonly S[], bounds: Span): S[] {
  if (bounds.toS <= bounds.fromS) return []
  return touching(spans, bounds).map((span) => ({
    ...span,
    fromS: Math.max(span.fromS, bounds.fromS),
    toS: Math.min(span.toS, bounds.toS),
  }))
}

/** What the holes leave of a span. */
export function without(span: Span, holes: readonly Span[]): Span[] {
  const left: Span[] = []
  let { fromS } = span
  for (const hole of [...touching(holes, span), { fromS: span.toS, toS: span.toS }]) {
    if (hole.fromS > fromS) left.push({ fromS, toS: hole.fromS })
    fromS = hole.toS
  }
  return left
}

/** Of any spans. Those that meet become one, and empty ones go. */
export function union(spans: readonly Span[]): Span[] {
  const joined: Span[] = []
  for (const { fromS, toS } of [...spans].sort(byStart)) {
    const last = joined.at(-1)
    if (last && fromS <= last.toS) last.toS = Math.max(last.toS, toS)
    else if (fromS < toS) joined.push({ fromS, toS })
  }
  return joined
}

/** The first whole second after `fromS` at which the test passes, given that it does by `toS` and then goes on to. */
export function firstSecond(fromS: number, toS: number, passes: (timeS: number) => boolean): number {
  let [low, high] = [fromS, toS]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (passes(middle)) high = middle
    else low = middle
  }
  return high
}

/** Where a measure is not negative. `stepS` says how far it cannot change sign twice, from a time and its value. */
export function spansWhere(
  bounds: Span,
  measure: (timeS: number) => number,
  stepS: (value: number, timeS: number) => number,
): Span[] {
  const spans: Span[] = []
  let timeS = bounds.fromS
  let value = measure(timeS)
  let fromS = timeS
  while (timeS < bounds.toS) {
    const wasIn = value >= 0
    const nextS = Math.min(bounds.toS, timeS + Math.ceil(stepS(value, timeS)))
    value = measure(nextS)
    if (value >= 0 !== wasIn) {
      const edgeS = firstSecond(timeS, nextS, (atS) => measure(atS) >= 0 !== wasIn)
      if (wasIn) spans.push({ fromS, toS: edgeS })
      fromS = edgeS
    }
    timeS = nextS
  }
  return value >= 0 && fromS < bounds.toS ? [...spans, { fromS, toS: bounds.toS }] : spans
}
