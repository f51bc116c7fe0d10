/** What the clock can run to. They read the ground alone, so none can give away a fault before telemetry does. */
import type { GoalKind } from '@shared/api/clock'
import { formatCommand } from '@shared/dictionary/command-text'
import { InputError } from '@shared/input/errors'
import { describeCommand, describeOutcome, isPending, storedIn } from '@shared/records/command'
import { DAY_S, formatUtc } from '@shared/time/utc'
import type { Ground } from '../ground/ground'
import type { Goal } from './run-ahead'

type Sources = Pick<Ground, 'timeS' | 'commanding' | 'timeTags' | 'events' | 'telemetry'>

/** A quiet spacecraft may have no event for weeks. */
const LONGEST_WAIT_S = DAY_S

export function timeGoal(ground: Pick<Ground, 'timeS'>, timeS: number): Goal {
  return {
    name: formatUtc(timeS),
    expectedS: timeS,
    reached: () => (ground.timeS >= timeS ? `Reached ${formatUtc(timeS)}` : null),
  }
}

/** A command that gets none ends the wait too, when it is given up as unconfirmed. */
function answerGoal({ commanding, telemetry }: Sources): Goal {
  const pending = commanding.records.filter(isPending)
  const [first] = pending
  if (!first) throw new InputError('no command is waiting for its answer')
  return {
    name: 'the next answer',
    expectedS: first.flight?.earliestAnswerS ?? commanding.arrivalS() + Math.round(telemetry.delayS),
    reached() {
      const record = pending.find((one) => !isPending(one))
      return record ? `${describeCommand(record.command)}: ${describeOutcome(record)}` : null
    },
  }
}

/** To the second in which its effect reaches the station, since before that there is nothing to see. */
function storedGoal(ground: Sources): Goal {
  const { commanding, timeTags, telemetry } = ground
  const own = commanding.records.flatMap((record) =>
    isPending(record) || record.effect === 'stored' || record.status === 'unconfirmed'
      ? (storedIn(record.command) ?? [])
      : [],
  )
  let delayS = Math.round(telemetry.delayS)
  const [next] = [...own, ...timeTags.stored]
    .filter(({ timeS }) => timeS + delayS > ground.timeS)
    .sort((a, b) => a.timeS - b.timeS)
  if (!next) throw new InputError('no stored command is still to come')
  const name = next.command ? formatCommand(next.command) : 'A stored command'
  return {
    name: 'the next stored command',
    expectedS: next.timeS + delayS,
    reached() {
      if (ground.timeS <= next.timeS) delayS = Math.round(telemetry.delayS)
      if (ground.timeS < next.timeS + delayS) return null
      const due = `${name} was due on board at ${formatUtc(next.timeS)}`
      return delayS > 0 ? `${due}; that second's signal arrives now` : due
    },
  }
}

function eventGoal(ground: Sources): Goal {
  const { events, timeS: fromS } = ground
  const { lastId } = events
  return {
    name: 'the next event',
    expectedS: null,
    reached() {
      if (events.lastId !== lastId) return events.recent.find(({ id }) => id > lastId)?.text ?? null
      return ground.timeS - fromS >= LONGEST_WAIT_S ? 'A day has passed with no event' : null
    },
  }
}

/** Each refuses if there is no such thing to wait for. */
export const GOALS: Record<GoalKind, (ground: Sources) => Goal> = {
  answer: answerGoal,
  stored: storedGoal,
  event: eventGoal,
}
