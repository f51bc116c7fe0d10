import { clockApi } from '@shared/api/methods/clock'
import { InputError } from '@shared/input/errors'
import type { Pacer } from '../console/pacer'
import { implement } from './feature'

export const feature = implement(clockApi, (desk) => {
  function ownPacer(isToMove: boolean): Pacer {
    if (!desk.rehearsal.simulation) throw new InputError('the clock belongs to the other system')
    if (isToMove && desk.hold.problem !== null) {
      desk.requireSaved()
      desk.hold.clear()
    }
    return desk.pacer
  }
  return {
    methods: {
      'clock.set': ({ paused, speed }) => {
        const pacer = ownPacer(paused === false)
        if (speed !== undefined) pacer.speed = speed
        if (paused === true) desk.hold.pause()
        if (paused === false) pacer.run()
      },
      'clock.step': () => {
        ownPacer(true).pause()
        desk.runCycle()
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
