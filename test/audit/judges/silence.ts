/** With tracks: silence that the schedule explains costs nothing, and silence that it does not is an alarm. */
import type { Truth } from '../truth/truth'
import { describeFate } from './commands'
import type { Court, Judge } from './judge'

/** The alarm's persistence, and the second in which it is raised. */
const ALARM_AFTER_S = 10

/** No fault and no reset, and no loss of lock but those of the schedule, with their relocks. */
export const isAsScheduled = (truth: Truth): boolean =>
  truth.faultTimesS.length === 0 &&
  !truth.first(0, Infinity, ({ isDown }) => isDown) &&
  !truth.deeds.some(({ command }) => /^(XPDR|SSPA)_|^GNC_(DOWNLINK|ROTATE_Z)/.test(command?.name ?? '')) &&
  !truth.first(0, Infinity, ({ timeS }) => isDeafSince(truth, timeS - 12, timeS))

const isDeafSince = (truth: Truth, fromS: number, toS: number): boolean =>
  !truth.first(fromS, toS, (frame) => !frame.isInView || frame.DSN_TELEMETRY_LOCK === 'YES')

function judgeCarriedOver(court: Court): void {
  const { claims, hold } = court
  for (const record of claims.commands.values()) {
    const { id, status, command, reason } = record
    hold('command carried over', !['queued', 'inFlight', 'unconfirmed'].includes(status), () => {
      return `command ${id}, ${command.name}, ends ${status} (${reason}), though ${describeFate(court.sentOf(record), court)}`
    })
  }
  for (const { id, status, problem } of claims.uploads) {
    const says = `${status} ${JSON.stringify(problem)}`
    hold(
      'upload carried over',
      !/^running|^tidying|no telemetry|in vain/i.test(says),
      () => `upload ${id} is ${says}`,
    )
  }
  for (const { text, status, message, startS } of claims.runs.flatMap(({ steps }) => steps)) {
    // Housekeeping repeats only eight answers. One that they push out comes later, from the command log.
    if (court.truth.deeds.filter(({ timeS }) => timeS >= startS).length > 8) continue
    const isCutOff =
      status === 'failed' &&
      /^(SEND|AT|UPLOAD) /.test(text) &&
      /no (answer|housekeeping|telemetry)/i.test(message)
    hold('step carried over', !isCutOff, () => `"${text}" failed: ${message}`)
  }
}

export const silence: Judge = (court) => ({
  atEnd() {
    if (court.truth.state.network && isAsScheduled(court.truth)) judgeCarriedOver(court)
  },
  everySecond() {
    const { claims, truth, hold, when } = court
    if (!truth.state.network) return
    const { timeS } = truth.now
    for (const { name, clearedS, raisedS } of claims.changedAlarms) {
      if (clearedS !== null || raisedS !== timeS || !/^(LOCK_LOST|TELEMETRY_SILENT)$/.test(name)) continue
      hold('no alarm for expected silence', truth.now.isInView, () => `${name} rose with no dish in view`)
    }
    if (truth.now.isInView && truth.now.DSN_TELEMETRY_LOCK === 'NO') {
      // A dish that has just come into view, or whose signal has just turned coherent, needs two relocks' grace.
      const fromS = timeS - 3 * ALARM_AFTER_S
      if (isDeafSince(truth, fromS, timeS))
        hold(
          'alarm for lost lock',
          claims.isRaised('LOCK_LOST'),
          () => `no lock since ${when(fromS)}, and no alarm`,
        )
    }
    for (const { id, status, flight } of claims.changedCommands) {
      if (status !== 'unconfirmed' || !flight || flight.deadlineS !== timeS) continue
      const isHeard = truth.first(timeS - 2, timeS, (frame) => frame.isInView)
      hold('time-out stands still', isHeard, () => `command ${id} timed out with no dish in view`)
    }
  },
})
