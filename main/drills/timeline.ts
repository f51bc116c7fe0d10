/** One timeline of what really happened, what the console showed, and what the operator did. */
import { alarmNamed } from '@shared/dictionary/limit-alarms'
import type { Moment } from '@shared/drills/debrief'
import type { ObjectiveView } from '@shared/drills/objective'
import { describeCommand, outcomeOf, type CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { RecalibrationRecord } from '@shared/records/recalibration'
import { describeFindings } from '@shared/recalibration/wording'
import type { Drill } from './drill-file'
import type { History } from './history'
import type { Progress } from './referee'

/** These only echo a command, which is on the timeline already. */
const ECHOES = ['PAC_TO_WORD', 'PAC_TO_INDEX', 'PAC_TO_GNC', 'TAG_RAN', 'LOAD_STARTED', 'COMMAND_REJECTED']
const MAX_MOMENTS = 2000

function faultMoments(drill: Drill, progress: Progress): Moment[] {
  return drill.faults.flatMap(({ text }, at): Moment[] => {
    const { timeS = null, shownS = null } = progress.faults[at] ?? {}
    if (timeS === null) return []
    const label = drill.faults.length > 1 ? `Fault ${at + 1}: ` : ''
    const happened: Moment = { timeS, lane: 'truth', level: 'serious', text: label + text }
    if (shownS === null) return [happened]
    const which = drill.faults.length > 1 ? `fault ${at + 1}` : 'it'
    return [
      happened,
      { timeS: shownS, lane: 'console', level: 'serious', text: `Telemetry first showed ${which}` },
    ]
  })
}

/** An event carries its time on board, so a spacecraft's is also a record of what really happened. */
function eventMoment({ timeS, source, level, text }: EventRecord): Moment {
  return { timeS, lane: source === 'spacecraft' ? 'truth' : 'console', level, text }
}

/** An upload is one act, however many commands it takes; so is a sweep, which has its own record. */
function commandMoment(record: CommandRecord): Moment[] {
  const { queuedS: timeS, command, origin, status } = record
  const act = (text: string): Moment[] => [{ timeS, lane: 'operator', level: 'standby', text }]
  if (origin === 'upload' && command.name === 'TBL_BEGIN') {
    return act(`Began to upload the ${command.args.table} table to ${command.args.memory}`)
  }
  if (origin === 'upload' || origin === 'recalibration') return []
  if (status === 'accepted') return act(describeCommand(command))
  return [
    { timeS, lane: 'operator', level: 'caution', text: `${describeCommand(command)} (${outcomeOf(record)})` },
  ]
}

function sweepMoments({ startS, lastReadingS, result }: RecalibrationRecord): Moment[] {
  const text = `Began a recalibration sweep${result ? '' : ', which gave no result'}`
  const began: Moment = { timeS: startS, lane: 'operator', level: result ? 'standby' : 'caution', text }
  if (!result) return [began]
  return [began, { timeS: lastReadingS, lane: 'console', level: 'normal', text: describeFindings(result) }]
}

function alarmMoments({ alarms }: History): Moment[] {
  return alarms.flatMap(({ name, level, raisedS, acknowledgedS }): Moment[] => {
    const { title } = alarmNamed(name)
    const raised: Moment = { timeS: raisedS, lane: 'console', level, text: `Alarm: ${title}` }
    if (acknowledgedS === null) return [raised]
    return [raised, { timeS: acknowledgedS, lane: 'operator', level: 'off', text: `Acknowledged: ${title}` }]
  })
}

function objectiveMoment({ text, state, doneS }: ObjectiveView): Moment[] {
  if (doneS === null) return []
  const verdict = state === 'met' ? 'Met' : state === 'late' ? 'Met late' : 'Missed'
  return [
    {
      timeS: doneS,
      lane: 'console',
      level: state === 'met' ? 'normal' : 'caution',
      text: `${verdict}: ${text}`,
    },
  ]
}

export function timelineOf(
  drill: Drill,
  progress: Progress,
  history: History,
  objectives: ObjectiveView[],
): Moment[] {
  const hints = progress.hintTimesS.map((timeS, at): Moment => ({
    timeS,
    lane: 'operator',
    level: 'off',
    text: `Took hint ${at + 1}`,
  }))
  return [
    ...faultMoments(drill, progress),
    ...history.events.filter(({ name }) => !ECHOES.includes(name)).map(eventMoment),
    ...alarmMoments(history),
    ...objectives.flatMap(objectiveMoment),
    ...hints,
    ...history.commands.flatMap(commandMoment),
    ...history.sweeps.flatMap(sweepMoments),
  ]
    .sort((a, b) => a.timeS - b.timeS)
    .slice(0, MAX_MOMENTS)
}
