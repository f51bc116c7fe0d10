import type { RecalibrationView } from '@shared/api/recalibration'
import { recalibrationApi } from '@shared/api/methods/recalibration'
import { attempt, InputError } from '@shared/input/errors'
import {
  abandonRecalibration,
  newestRecalibration,
  prepareRecalibration,
  recalibrate,
  RECALIBRATION_KIND,
  type Recalibration,
} from '../ground/recalibration/recalibrate'
import type { RunningTask } from '../ground/tasks'
import { implement } from './feature'

export const feature = implement(recalibrationApi, (desk) => {
  let task: RunningTask<void> | null = null
  /** The newest sweep from before this ground was made. */
  let inherited: Recalibration | undefined

  function archived(): Recalibration | undefined {
    const { archive, line } = desk.history
    return archive.records<Recalibration>(RECALIBRATION_KIND, line).at(-1)
  }

  /** A rewind or a restart in the middle of a sweep would otherwise leave the beam in bypass. */
  function takeOver(): void {
    const { ground, tasks, isOver } = desk.rehearsal
    inherited = archived()
    // A recording has no spacecraft to command, and must stay as it was made.
    if (isOver || !inherited || inherited.stage === 'ended') return
    tasks.start(abandonRecalibration(ground, inherited, 'a rewind or a restart cut it off'))
  }
  desk.historyWatchers.add(takeOver)
  takeOver()

  const liveRun = (): Recalibration | undefined => newestRecalibration(desk.rehearsal.ground) ?? inherited
  const canAbort = (): boolean => task?.status === 'running' && liveRun()?.stage === 'sweeping'

  function next(): RecalibrationView['next'] {
    const { value: run, error } = attempt(() => prepareRecalibration(desk.viewed))
    if (error) return { obstacle: error.reason }
    return { array: run.sweep.array, sticks: run.sweep.sticks, durationS: run.lastReadingS - run.startS }
  }

  return {
    methods: {
      'recalibration.start': () => {
        const { ground, tasks } = desk.live()
        task = tasks.start(recalibrate(ground, prepareRecalibration(ground)))
      },
      'recalibration.abort': () => {
        desk.live()
        if (!canAbort()) throw new InputError('there is no sweep of yours to abort')
        task?.abort()
      },
    },
    topics: {
      recalibration: () => ({
        run: (desk.replay ? archived() : liveRun()) ?? null,
        canAbort: canAbort(),
        next: next(),
      }),
    },
  }
})
