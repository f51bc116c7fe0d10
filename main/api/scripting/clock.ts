/** The live clock, for scripts, whatever moment the operator is looking at. */
import { formatIso } from '@shared/time/utc'
import { Scripts } from '../../console/scripts'
import { advanceClock } from '../clock'
import type { ApiServer } from '../server'
import { asKind, BoresightError } from './errors'
import { requireAllowed } from './runs'

export interface ClockChange {
  paused?: boolean | undefined
  speed?: number | undefined
  advance?: number | undefined
}

export function readClock({ desk }: ApiServer): { time: string; paused: boolean; speed: number } {
  const { rehearsal, pacer } = desk
  // Another system's clock is not this console's to pause.
  return {
    time: formatIso(rehearsal.timeS),
    paused: pacer.paused && !rehearsal.isConnected,
    speed: pacer.speed,
  }
}

/** An advance stops, with the clock paused, if the script is `gone` or the operator stops scripts. */
export async function changeClock(
  { desk, api }: ApiServer,
  { advance, ...change }: ClockChange,
  by: string,
  gone: AbortSignal,
): Promise<void> {
  const scripts = Scripts.of(desk)
  const signals = [gone, scripts.stopped]
  const pause = (): void => desk.hold.pause()
  requireAllowed(desk)
  if (advance !== undefined && desk.runAhead.progress)
    throw new BoresightError('conflict', 'the clock is already running flat out; wait for that, or pause it')
  if (advance !== undefined && desk.replay)
    throw new BoresightError(
      'conflict',
      'the operator is looking at a replay, so the clock cannot be advanced',
    )
  const { timeS, farEnd, simulation } = desk.rehearsal
  if (simulation && timeS + (advance ?? 0) > farEnd.endS)
    throw new BoresightError('conflict', `the trajectory ends at ${formatIso(farEnd.endS)}`)
  try {
    api.methods.get('clock.set')?.call(change)
    const settings = Object.entries({ ...change, advance }).filter(([, value]) => value !== undefined)
    scripts.note(by, `Clock: ${settings.map(([key, value]) => `${key}=${value}`).join(' ')}`)
    if (advance === undefined) return
    for (const signal of signals) signal.addEventListener('abort', pause)
    const ending = await advanceClock(desk, advance)
    if (ending === 'reached') return
    const alarm = ending === 'alarm' && `an alarm paused it: ${desk.runAhead.stop?.text}`
    const cause = alarm || (desk.hold.problem ?? 'it was paused, or the rehearsal was rewound or replaced')
    throw new BoresightError(
      'conflict',
      `the clock stopped short, at ${formatIso(desk.rehearsal.timeS)}: ${cause}`,
    )
  } catch (error) {
    throw asKind('conflict', error)
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', pause)
    desk.changed()
  }
}
