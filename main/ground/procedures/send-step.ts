import type { Command } from '@shared/dictionary/commands'
import { timeTagged } from '@shared/packets/command-packet'
import type { SendStep } from '@shared/procedure/step'
import { describeOutcome, isPending, type CommandRecord } from '@shared/records/command'
import { formatUtc } from '@shared/time/utc'
import { confirmed } from '../commanding/confirm'
import { waitForNews } from '../coverage'
import type { Ground } from '../ground'
import type { Task } from '../tasks'
import type { Observer } from './observer'
import { failed, passed, type StepOutcome } from './outcome'

export type Sender = Pick<Ground, 'timeS' | 'commanding' | 'evidence' | 'apply'> &
  Parameters<typeof confirmed>[0]

/** What goes up if the step is sent at `nowS`. */
export function uplinkedCommand({ command, at }: SendStep, nowS: number): Command {
  return at ? timeTagged('timeS' in at ? at.timeS : nowS + at.afterS, command) : command
}

export function* sendStep(
  ground: Sender,
  observer: Pick<Observer, 'after'>,
  step: SendStep,
  queued: (record: CommandRecord) => void,
): Task<StepOutcome> {
  const record = ground.commanding.send(uplinkedCommand(step, ground.timeS), 'procedure')
  queued(record)
  if (step.expect === 'nothing') {
    // With tracks it may wait there for hours.
    const done = ground.coverage.schedule ? "put in the station's queue" : 'sent'
    return record.status === 'refused'
      ? failed(describeOutcome(record))
      : { ...passed(`${done}, without waiting for an answer`), sent: record }
  }
  try {
    return yield* step.expect === 'rejected' ? rejection(ground, record) : acceptance(ground, record)
  } finally {
    observer.after(record.onBoardS ?? -Infinity)
    // An abort must not leave its command to go up later.
    if (record.status === 'queued') ground.apply({ kind: 'cancel', id: record.id })
  }
}

function* acceptance(ground: Sender, record: CommandRecord): Task<StepOutcome> {
  const { command } = record
  const isConfirmed = yield* confirmed(ground, record)
  const outcome = describeOutcome(record)
  if (!isConfirmed)
    return failed(record.status === 'accepted' ? 'accepted, but no housekeeping followed' : outcome)
  const time = command.name === 'CDH_TIME_TAG' ? ` for ${formatUtc(command.args.time)}` : ''
  return { ...passed(outcome + time), sent: record }
}

function* rejection(ground: Sender, record: CommandRecord): Task<StepOutcome> {
  while (isPending(record)) yield
  const { status, onBoardS } = record
  if (status !== 'refused' && status !== 'rejected')
    return failed(`expected a rejection, but it was ${status}`)
  // So that a check of CDH_REJECTED which follows sees this one.
  const hasFollowed = (): boolean => ground.evidence.follows(onBoardS ?? -Infinity)
  yield* waitForNews(ground, hasFollowed, ground.commanding.answerWaitS)
  return passed(describeOutcome(record))
}
