/** Round UTC times for the time axis. */
import type { PlotSpan } from '@shared/api/methods/plots'
import { DAY_S, formatClock, formatDay } from '@shared/time/utc'

export interface Tick {
  value: number
  label: string
}

const STEPS_S = [
  ...[1, 2, 5, 10, 15, 30].flatMap((step) => [step, 60 * step]),
  ...[1, 2, 3, 6, 12].map((hours) => hours * 3600),
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].map((days) => days * DAY_S),
].sort((a, b) => a - b)

export function timeTicks({ fromS, toS }: PlotSpan, maxCount: number): Tick[] {
  const stepS = STEPS_S.find((step) => (toS - fromS) / step <= maxCount) ?? toS - fromS
  const ticks: Tick[] = []
  for (let value = Math.ceil(fromS / stepS) * stepS; value <= toS; value += stepS) {
    const label = value % DAY_S === 0 ? formatDay(value) : formatClock(value).slice(0, stepS < 60 ? 8 : 5)
    ticks.push({ value, label })
  }
  return ticks
}
