import type { Mark } from '@shared/api/archive'
import { replayApi } from '@shared/api/methods/replay'
import { InputError } from '@shared/input/errors'
import { describeCommand, isPending } from '@shared/records/command'
import { marksOf, thinMarks } from '../archive/queries/scrubber-marks'
import { Replay } from '../console/replay'
import { implement } from './feature'

export const feature = implement(replayApi, (desk) => {
  const marks = (): Mark[] => marksOf(desk.history.archive)

  function skip(direction: 'back' | 'forward'): void {
    const { timeS } = desk.viewed
    const timesS = marks().map((mark) => mark.timeS)
    const { firstS, endS } = desk.archive
    if (direction === 'back') desk.replayAt(timesS.findLast((markS) => markS < timeS) ?? firstS)
    else desk.replayAt(timesS.find((markS) => markS > timeS) ?? endS)
  }

  return {
    methods: {
      'replay.seek': ({ timeS }) => desk.replayAt(timeS ?? desk.history.archive.endS),
      'replay.play': ({ playing, speed }) => {
        if (!desk.replayer) throw new InputError('there is no replay to play; choose a past moment first')
        const { pacer } = desk.replayer
        if (speed !== undefined) pacer.speed = speed
        if (playing === true) pacer.run()
        if (playing === false) pacer.pause()
      },
      'replay.leave': () => desk.leaveReplay(),
      'replay.marks': ({ fromS, toS }) => thinMarks(marks(), fromS, toS),
      'replay.skip': ({ direction }) => skip(direction),
      'replay.pending': ({ timeS }) =>
        new Replay(desk.history.archive, timeS, () => undefined).ground.commanding.records
          .filter(isPending)
          .map(({ queuedS, command }) => ({ queuedS, text: describeCommand(command) })),
      'replay.rewind': ({ timeS }) => desk.rewind(timeS),
    },
    topics: {
      replay() {
        if (!desk.replayer) return null
        const { pacer } = desk.replayer
        const segment = desk.archive.line.at(-1)
        return {
          firstS: desk.archive.firstS,
          liveS: desk.rehearsal.timeS,
          playing: !pacer.paused,
          speed: pacer.speed,
          attempt: segment?.attempt ?? 1,
          forkS: segment?.afterS || null,
          hasLive: !desk.rehearsal.isOver,
        }
      },
    },
  }
})
