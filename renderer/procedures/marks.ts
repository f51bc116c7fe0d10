/** What the editor shows beside each line. */
import type { ProcedureCheck } from '@shared/api/procedures'
import { levelOfStep } from '@shared/procedure/results'
import type { LineMark } from './editor/line-marks'
import type { LineResult } from './results'

export const problemMarks = (problems: ProcedureCheck['problems']): LineMark[] =>
  problems.map(({ line, reason }) => ({ line, level: 'critical', text: reason, isCurrent: true }))

export function resultMarks(byLine: ReadonlyMap<number, LineResult>, nextLine: number | null): LineMark[] {
  const marks = [...byLine].map(([line, { step, count }]): LineMark => {
    const words = [count > 1 && `×${count}`, step.message || step.status, ...step.warnings]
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
