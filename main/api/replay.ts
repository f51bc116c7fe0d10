import { z } from 'zod'
import type { Mark, ReplayApi } from '@shared/api/archive'
import { InputError } from '@shared/input/errors'
import { describeCommand, isPending } from '@shared/records/command'
import { END_OF_TIME_S } from '../archive/database'
import type { MissionConsole } from '../console/console'
import { marksOf, thinMarks } from '../archive/queries/scrubber-marks'
import { Replay } from '../console/replay'
import { speedParam } from './clock'
import { method, noParams, type Feature } from './feature'

/** A plot's cursor lies between seconds. */
export const moment = z.number().min(0).max(END_OF_TIME_S).transform(Math.floor)

const play = z.object({ playing: z.boolean().optional(), speed: speedParam.optional() })

export function replayFeature(desk: MissionConsole): Feature<ReplayApi> {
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
      'replay.seek': method(z.object({ timeS: moment.optional() }), ({ timeS }) =>
        desk.replayAt(timeS ?? desk.history.archive.endS),
      ),
      'replay.play': method(play, ({ playing, speed }) => {
        if (!desk.replayer) throw new InputError('there is no replay to play; choose a past moment first')
        const { pacer } = desk.replayer
        if (speed !== undefined) pacer.speed = speed
        if (playing === true) pacer.run()
        if (playing === false) pacer.pause()
      }),
      'replay.leave': method(noParams, () => desk.leaveReplay()),
      'replay.marks': method(z.object({ fromS: moment, toS: moment }), ({ fromS, toS }) =>
        thinMarks(marks(), fromS, toS),
      ),
      'replay.skip': method(z.object({ direction: z.enum(['back', 'forward']) }), ({ direction }) =>
        skip(direction),
      ),
      'replay.pending': method(z.object({ timeS: moment }), ({ timeS }) =>
        new Replay(desk.history.archive, timeS, () => undefined).ground.commanding.records
          .filter(isPending)
          .map(({ queuedS, command }) => ({ queuedS, text: describeCommand(command) })),
      ),
      'replay.rewind': method(z.object({ timeS: moment }), ({ timeS }) => desk.rewind(timeS)),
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
}
