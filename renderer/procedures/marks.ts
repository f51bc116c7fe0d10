/** What the editor shows beside each line. */
import type { ProcedureCheck } from '@shared/api/procedures'
import { levelOfStep, placeOf } from '@shared/procedure/results'
import type { LineMark } from './editor/line-marks'
import type { LineResult } from './results'

export const problemMarks = (problems: ProcedureCheck['problems']): LineMark[] =>
  problems.map(({ line, reason }) => ({ line, level: 'critical', text: reason, isCurrent: true }))

export function resultMarks(byLine: ReadonlyMap<number, LineResult>, nextLine: number | null): LineMark[] {
  const marks = [...byLine].map(([line, { step: latest, worst, count }]): LineMark => {
    const step = latest.status === 'running' ? latest : worst
    const lead = step.called ? `${placeOf(step)}: ${step.text}` : count > 1 && `×${count}`
    const words = [lead, step.message || step.status, ...step.warnings]
    return {
      line,
      level: levelOfStep(step),
      text: words.filter(Boolean).join(' · '),
      isCurrent: step.status !== 'passed',
    }
  })
  return nextLine === null
    ? marks
    : [...marks, { line: nextLine, level: 'standby', text: 'next', isCurrent: true }]
}
