import type { StepResult, StepStatus } from '@shared/procedure/results'
import { formatClock, formatUtc } from '@shared/time/utc'
import { summarise, type RunReport } from './summary'

const LABELS: Record<StepStatus, string> = {
  running: '…',
  passed: 'ok',
  failed: 'FAILED',
  aborted: 'ABORTED',
}

/** A procedure's own text must not be able to drive the terminal. */
export const printable = (text: string): string => text.replaceAll('\t', ' ').replace(/\p{Cc}/gu, '\ufffd')

export function terminalHeading({ run, scenario }: RunReport): string {
  const start = `${formatUtc(run.startS)} UTC, ${scenario.link} link, seed ${scenario.seed}`
  return printable(`${run.name}: scenario ${scenario.name}, from ${start}`)
}

export function terminalStep({ line, called, text, status, message, warnings, endS }: StepResult): string {
  const lead = `${formatClock(endS)} ${String(line).padStart(4)}  ${LABELS[status].padEnd(7)} `
  const lines = [
    `${lead}${called ? `${called.name}: ` : ''}${text}${message && `  → ${message}`}`,
    ...warnings.map((warning) => `${' '.repeat(lead.length)}warning: ${warning}`),
  ]
  return lines.map(printable).join('\n')
}

export function terminalVerdict({ run, trouble }: RunReport): string {
  return `${trouble === undefined ? run.status.toUpperCase() : 'ERROR'}: ${summarise(run)}`
}
