/** "Unknown" is no way out: with lock held and no fault, everything ends in a definite answer. */
import type { CommandRecord } from '@shared/records/command'
import type { Truth } from '../truth/truth'
import { describeFate } from './commands'
import type { Court, Judge } from './judge'

/** A reset counts as a fault even when it was commanded, since it loses what was waiting to go down. */
export const isCalm = (truth: Truth): boolean =>
  truth.faultTimesS.length === 0 &&
  !truth.first(0, Infinity, ({ isDown, DSN_TELEMETRY_LOCK }) => isDown || DSN_TELEMETRY_LOCK === 'NO')

/** A command that is truly still waiting for its time is rightly said to be stored. */
export function isUndecided({ sentOf }: Court, record: CommandRecord): boolean {
  const { status, effect } = record
  if (effect === 'stored') return Boolean(sentOf(record)?.tag?.deed ?? sentOf(record)?.tag?.erasedS)
  return (
    ['queued', 'inFlight', 'unconfirmed'].includes(status) || ['awaited', 'unknown'].includes(effect ?? '')
  )
}

export const definite: Judge = (court) => ({
  atEnd() {
    const { claims, truth, heard, hold, count } = court
    const weather = isCalm(truth) ? 'calm' : 'troubled'
    for (const record of claims.commands.values()) {
      const isOpen = isUndecided(court, record)
      count(`${weather} commands`)
      if (isOpen) count(`${weather} commands left unknown`)
      if (weather !== 'calm') continue
      const { id, command, effect, status, reason } = record
      hold('definite command', !isOpen, () => {
        const fate = describeFate(court.sentOf(record), court)
        return `in calm, command ${id}, ${command.name}, ends ${effect ?? status} (${reason}), though ${fate}`
      })
    }
    if (weather !== 'calm') return
    for (const { madeS, receivedS } of heard.dumps) {
      // One entry may have been on its way out already.
      const fromS = madeS + truth.state.link.down.length + 1
      const ahead = heard.listings.filter((one) => one.receivedS > fromS && one.receivedS < receivedS).length
      hold(
        'dump not crowded out',
        ahead <= 2,
        () => `${ahead} entries of the stored list came ahead of a dump`,
      )
    }
    for (const { status } of [...claims.uploads, ...claims.runs]) {
      const isOver = !['running', 'holding', 'tidying', 'aborting'].includes(status)
      hold('definite upload or run', isOver, () => `in calm, an upload or a run is still ${status}`)
    }
  },
})
