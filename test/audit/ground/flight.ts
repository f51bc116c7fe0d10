/** Flies a script from its first line to its last, and then until nothing more is to be learnt. */
import { setUp } from '@main/drills/flight'
import type { Simulation } from '@main/simulation/simulation'
import type { Claims } from '../claims'
import { isRunning, operate } from './operator'
import { keepShownRun, startReferee } from './runs'
import { Seat } from './seat'
import { readStart } from './start'

export interface Onlooker {
  /** At the start, and after each rewind or restart. */
  watch(simulation: Simulation, claims: Claims, startS: number): void
  /** Between cycles, after that second's lines. */
  look(): void
  /** `isBusy` is whether a procedure, an upload or a drill is still under way. */
  wantsMore(isBusy: boolean, waitedS: number): boolean
  refused(reason: string): void
  end(): void
}

export function fly([start = '', ...lines]: string[], onlooker: Onlooker): void {
  const { scenario, drill, id } = readStart(start)
  const seat = new Seat(scenario, lines)

  function watch(): void {
    const { rehearsal } = seat
    const step = rehearsal.step.bind(rehearsal)
    rehearsal.step = () => {
      onlooker.look()
      seat.changedCommands.clear()
      seat.changedAlarms.length = 0
      return step()
    }
    onlooker.watch(rehearsal.simulation as Simulation, seat, scenario.startS)
  }

  function runTo(timeS: number): void {
    while (seat.rehearsal.timeS < timeS) seat.rehearsal.step()
  }

  function goBack(verb: string, seconds: number): void {
    onlooker.look()
    if (verb === 'RESTART') seat.restart()
    else seat.rewind(Math.max(scenario.startS, seat.rehearsal.timeS - seconds))
    keepShownRun(seat)
    watch()
  }

  function isBusy(): boolean {
    const status = seat.uploads.at(-1)?.status ?? ''
    if (status === 'holding') operate(seat, 'RELEASE', 0)
    return ['running', 'holding', 'tidying'].includes(status) || isRunning(seat) || seat.drill?.endS === null
  }

  try {
    watch()
    runTo(scenario.startS)
    if (drill) startReferee(seat, drill, { id, asked: [] }, setUp(seat.rehearsal, drill))
    lines.forEach((line, at) => {
      const [verb = '', seconds] = line.split(' ')
      if (verb === 'WAIT') runTo(seat.rehearsal.timeS + Number(seconds))
      else if (verb === 'REWIND' || verb === 'RESTART') goBack(verb, Number(seconds))
      else if (verb !== 'REPLAY') {
        const reason = operate(seat, line, at)
        if (reason !== null) onlooker.refused(reason)
      }
    })
    for (let waitedS = 0; onlooker.wantsMore(isBusy(), waitedS); waitedS++) seat.rehearsal.step()
    onlooker.look()
    onlooker.end()
  } finally {
    seat.close()
  }
}
