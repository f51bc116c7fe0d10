/** A SEND can pass before its command's story is over. The report must not look better than the history. */
import type { StepResult } from '@shared/procedure/results'
import { describeOutcome, isPending, type CommandRecord } from '@shared/records/command'

const isOpen = (record: CommandRecord): boolean =>
  isPending(record) ||
  record.status === 'unconfirmed' ||
  record.effect === 'awaited' ||
  record.effect === 'stored'
const wentWrong = ({ status, effect }: CommandRecord): boolean =>
  status === 'rejected' || status === 'cancelled' || effect === 'missing'

export class FollowUps {
  /** Each step that was warned after it had ended, in the order that the news came. */
  readonly late: { step: StepResult; warning: string }[] = []
  private open: { step: StepResult; record: CommandRecord }[] = []

  add(step: StepResult, record: CommandRecord): void {
    if (isOpen(record) || wentWrong(record)) this.open.push({ step, record })
  }

  update(): void {
    for (const { step, record } of this.open) {
      if (!wentWrong(record)) continue
      const warning = `Afterwards, ${describeOutcome(record)}`
      step.warnings.push(warning)
      this.late.push({ step, warning })
    }
    this.open = this.open.filter(({ record }) => isOpen(record))
  }
}
