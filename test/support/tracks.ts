import { Rehearsal, type StartOptions } from '@main/rehearsal/rehearsal'
import { shippedScenario } from '@main/simulation/scenarios'
import type { Scenario } from '@shared/records/scenario'
import { parseTime } from '@shared/time/utc'
import { pilot } from './rehearsal'

/** A time of day on the date of dsn-pass. */
export const at = (clock: string) => parseTime(`2011-04-20T${clock}`)

export const scenarioWith = (changes: Partial<Scenario> = {}): Scenario => ({
  ...shippedScenario('dsn-pass'),
  ...changes,
})

export function pilotPass(rehearsal: Rehearsal) {
  const flight = pilot(rehearsal)
  return { ...flight, until: (clock: string) => flight.run(at(clock) - rehearsal.timeS) }
}

/** dsn-pass from another time of its day. */
export const flyPass = (start: string, changes: Partial<Scenario> = {}, options: StartOptions = {}) =>
  pilotPass(Rehearsal.start(scenarioWith({ startS: at(start), ...changes }), options))
