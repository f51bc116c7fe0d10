import { z } from 'zod'
import { GOAL_KINDS, type ClockGoals } from '@shared/api/clock'
import { clockApi } from '@shared/api/methods/clock'
import { attempt, InputError } from '@shared/input/errors'
import { formatUtc } from '@shared/time/utc'
import type { MissionConsole } from '../console/console'
import { GOALS, timeGoal } from '../console/goals'
import type { Pacer } from '../console/pacer'
import type { Ending, Goal } from '../console/run-ahead'
import { StoredDocument } from '../library/stored-document'
import { implement } from './feature'

function ownPacer(desk: MissionConsole, isToMove: boolean): Pacer {
  if (!desk.rehearsal.simulation) throw new InputError('the clock belongs to the other system')
  if (isToMove && desk.hold.problem !== null) {
    desk.requireSaved()
    desk.hold.clear()
  }
  return desk.pacer
}

function goalAt(desk: MissionConsole, timeS: number): Goal {
  const { ground, farEnd } = desk.rehearsal
  const place = { field: 'timeS' }
  if (timeS <= ground.timeS) throw new InputError(`the clock is already at ${formatUtc(ground.timeS)}`, place)
  if (timeS > farEnd.endS) throw new InputError(`the trajectory ends at ${formatUtc(farEnd.endS)}`, place)
  return timeGoal(ground, timeS)
}

/** Runs that many whole seconds flat out. If nothing stops it on the way, the clock then goes on as it did before. */
export async function advanceClock(desk: MissionConsole, seconds: number): Promise<Ending> {
  ownPacer(desk, true)
  if (seconds === 0) return 'reached'
  return desk.runAhead.start(goalAt(desk, desk.rehearsal.timeS + seconds), true)
}

export const feature = implement(clockApi, (desk) => {
  const { runAhead } = desk
  const choices = new StoredDocument(desk.dataFolder, {
    fileName: 'clock.json',
    version: 1,
    schema: z.object({ pauseOnAlarm: z.boolean() }),
    initial: { pauseOnAlarm: false },
  })
  runAhead.pausesOnAlarm.usually = choices.content.pauseOnAlarm

  return {
    methods: {
      'clock.set': ({ paused, speed }) => {
        const pacer = ownPacer(desk, paused === false)
        if (speed !== undefined) pacer.speed = speed
        if (paused === true) desk.hold.pause()
        if (paused === false) pacer.run()
      },
      'clock.step': () => {
        ownPacer(desk, true).pause()
        desk.runCycle()
      },
      'clock.runTo': (goal) => {
        const { ground } = desk.live()
        ownPacer(desk, true)
        void runAhead.start(goal.to === 'time' ? goalAt(desk, goal.timeS) : GOALS[goal.to](ground))
      },
      'clock.pauseOnAlarm': ({ on }) => {
        if (desk.instructorLock !== null) return void (runAhead.pausesOnAlarm.inDrill = on)
        choices.update(() => ({ pauseOnAlarm: on }))
        runAhead.pausesOnAlarm.usually = on
      },
    },
    topics: {
      clock: () => ({
        timeS: desk.viewed.timeS,
        replaying: desk.replay !== null,
        paused: desk.pacer.paused,
        speed: desk.pacer.speed,
        problem: desk.hold.problem,
      }),
      clockRun: () => ({
        running: runAhead.progress,
        stop: runAhead.stop,
        pauseOnAlarm: runAhead.isPausingOnAlarm,
        isCommandWaiting: desk.pacer.paused && desk.rehearsal.ground.commanding.hasQueued,
      }),
      clockGoals: () =>
        Object.fromEntries(
          GOAL_KINDS.map((kind) => {
            const goal = attempt(() => GOALS[kind](desk.rehearsal.ground)).value
            return [kind, goal ? { expectedS: goal.expectedS } : null]
          }),
        ) as ClockGoals,
      rehearsal: () => ({
        scenario: desk.rehearsal.scenario,
        historyId: desk.historyId,
        simulated: desk.rehearsal.simulation !== null,
        connected: desk.rehearsal.isConnected,
        instructing: desk.rehearsal.simulation !== null && desk.instructorLock === null,
      }),
    },
  }
})
