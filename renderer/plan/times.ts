/** The three times of a row. Any that the operator gives is turned into the one that the row keeps. */
import type { RowTiming, RowView } from '@shared/api/plan'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import type { StepTimes } from '@shared/records/review'
import { formatClock, formatDay } from '@shared/time/utc'
import { readMoment } from '../replay/moment'

export type Timing = RowTiming & { id: number }

/** With its day, unless that is today. */
export function formatNear(timeS: number, nowS: number): string {
  const day = formatDay(timeS)
  return day === formatDay(nowS) ? formatClock(timeS) : `${day} ${formatClock(timeS)}`
}

/** A time of day is the next such, and `+5m` counts from now. */
export const readTime = (text: string, nowS: number): number =>
  Math.ceil(readMoment(text.trim(), nowS, { fromS: nowS, toS: nowS + LONGEST_FORECAST_S }))

/** So that it runs on board at `runS`. */
export function runningAt({ id, sendS, storedS }: RowView, times: StepTimes, runS: number): Timing {
  if (storedS !== null) return { id, sendS, storedS: runS }
  return { id, storedS, sendS: Math.max(0, Math.round(runS - ((times.runS ?? times.startS) - times.startS))) }
}

/** Every time that it has, moved. */
export const shifted = ({ id, sendS, storedS }: RowView, byS: number): Timing => ({
  id,
  sendS: sendS === null ? null : sendS + byS,
  storedS: storedS === null ? null : storedS + byS,
})
