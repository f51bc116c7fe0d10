import type { Command } from '@shared/dictionary/commands'
import { timeTagged } from '@shared/packets/command-packet'
import type { SendStep } from '@shared/procedure/step'
import { isPending, type CommandRecord } from '@shared/records/command'
import { formatUtc } from '@shared/time'
import { confirmed } from '../commanding/confirm'
import type { Ground } from '../ground'
import { waitUntil, type Task } from '../tasks'
import { failed, passed, type StepOutcome } from './outcome'

/** What goes up if the step is sent at `nowS`. */
export function uplinkedCommand({ command, at }: SendStep, nowS: number): Command {
  return at ? timeTagged('timeS' in at ? at.timeS : nowS + at.afterS, command) : command
}

const describe = ({ status, reason }: CommandRecord): string => (reason ? `${status}: ${reason}` : status)

export function* sendStep(ground: Ground, step: SendStep): Task<StepOutcome> {
  const record = ground.commanding.send(uplinkedCommand(step, ground.timeS), 'procedure')
  if (step.expect === 'nothing') {
    return record.status === 'refused'
      ? failed(describe(record))
      : passed('sent, without waiting for an answer')
  }
  try {
    return yield* step.expect === 'rejected' ? rejection(ground, record) : acceptance(ground, record)
  } finally {
    // An abort must not leave its command to go up later.
    if (record.status === 'queued') ground.apply({ kind: 'cancel', id: record.id })
  }
}

function* acceptance(ground: Ground, record: CommandRecord): Task<StepOutcome> {
  const { command } = record
  if (yield* confirmed(ground, record)) {
    return passed(command.name === 'CDH_TIME_TAG' ? `stored for ${formatUtc(command.args.time)}` : 'accepted')
  }
  return failed(record.status === 'accepted' ? 'accepted, but no housekeeping followed' : describe(record))
}

function* rejection(ground: Ground, record: CommandRecord): Task<StepOutcome> {
  while (isPending(record)) yield
  const { status, onBoardS } = record
  if (status !== 'refused' && status !== 'rejected')
    return failed(`expected a rejection, but ${describe(record)}`)
  // So that a check of CDH_REJECTED which follows sees this one.
  const hasFollowed = (): boolean => ground.telemetry.packetTimeS('HOUSEKEEPING') >= (onBoardS ?? -Infinity)
  yield* waitUntil(ground, hasFollowed, ground.commanding.answerWaitS)
  return passed(describe(record))
}
