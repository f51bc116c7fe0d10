/** A finished drill, and its figures in words, alike on the screen, in the report and on the terminal. */
import type { StatusLevel } from '../dictionary/events'
import { formatDuration } from '../time/utc'
import { OBJECTIVE_STATES, type ObjectiveView } from './objective'

export const LANES = { truth: 'Really happened', console: 'Console showed', operator: 'You did' }

export interface Moment {
  timeS: number
  lane: keyof typeof LANES
  level: StatusLevel
  text: string
}

export interface LinkRecord {
  /** Without telemetry lock. */
  outageS: number
  /** Against an unbroken link at the rate in use when the drill began. */
  lostBits: number
  power: [timeS: number, dbm: number | null][]
}

export interface Performance {
  objectives: ObjectiveView[]
  /** For each fault. */
  responses: {
    /** From when telemetry showed it to the next command or acknowledgement. */
    detectS: number | null
    /** From when it happened to when the first objective that waits for it was reached. */
    recoverS: number | null
  }[]
  link: LinkRecord
}

export interface Debrief {
  title: string
  briefing: string
  lesson: string
  seed: number
  startS: number
  endS: number
  hintsTaken: number
  faults: { text: string; timeS: number | null; shownS: number | null }[]
  operator: Performance
  model: Performance
  solutionText: string
  /** The step of the model solution that failed, if one did. */
  solutionFailure: string | null
  timeline: Moment[]
}

export function describeOutcome({ state, doneS }: ObjectiveView, startS: number): string {
  const { label } = OBJECTIVE_STATES[state]
  return doneS === null ? label : `${label} at ${formatDuration(doneS - startS)}`
}

export type Comparison = [measure: string, operator: string, model: string, difference: string]

function compare(
  measure: string,
  [own, model]: (number | null)[],
  format: (value: number) => string,
): Comparison {
  const show = (value: number | null = null): string => (value === null ? '—' : format(value))
  if (typeof own !== 'number' || typeof model !== 'number') return [measure, show(own), show(model), '—']
  const size = format(Math.abs(own - model))
  return [measure, show(own), show(model), size === format(0) ? size : `${own < model ? '−' : '+'}${size}`]
}

export function comparisons({ operator, model, faults }: Debrief): Comparison[] {
  const both = (pick: (performance: Performance) => number | null | undefined): (number | null)[] =>
    [operator, model].map((performance) => pick(performance) ?? null)
  const responses = faults.flatMap(({ shownS }, at) => {
    const which = faults.length > 1 ? `, fault ${at + 1}` : ''
    const recoveries = both(({ responses }) => responses[at]?.recoverS)
    if (faults.length > 1 && shownS === null && recoveries.every((recoverS) => recoverS === null)) return []
    return [
      compare(
        `Time to detect${which}`,
        both(({ responses }) => responses[at]?.detectS),
        formatDuration,
      ),
      compare(`Time to recover${which}`, recoveries, formatDuration),
    ]
  })
  return [
    ...responses,
    compare(
      'Outage',
      both(({ link }) => link.outageS),
      (seconds) => `${(seconds / 60).toFixed(1)} min`,
    ),
    compare(
      'Bits lost',
      both(({ link }) => link.lostBits),
      (bits) => `${(bits / 1e6).toFixed(2)} Mbit`,
    ),
  ]
}
