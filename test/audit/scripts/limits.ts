/** One parameter's limits, changed again and again while its value moves. */
import type { Episode, Stage } from './episodes'

export function limitChanges({ pick, between, gap, during }: Stage): Episode {
  const [name, band, stir] = pick<[string, () => string, string]>(
    ['DSN_MARGIN', () => `${pick(-50, 3, between(4, 40), 60)} 999`, 'FAULT STICK_DEAD array=BACK stick=2'],
    ['GNC_EARTH_EL', () => pick('-5 5', '-0.5 0.5', '1 2'), 'FAULT ATTITUDE_BIAS az=0 el=1.5'],
    ['PAC_INHIBIT_LEFT', () => `0 ${pick(0, 10, 60, 200)}`, 'SEND PAC_INHIBIT seconds=90'],
  )
  const limit = () => `${band()} ${pick(0, 0, 5)}`
  const later = Array.from({ length: between(1, 4) }, () => [
    pick(gap(), during()),
    `LIMIT ${name} ${pick(limit(), limit(), 'OFF', 'DICTIONARY')}`,
  ])
  return [gap(), `LIMIT ${name} ${limit()}`, stir, during(), ...later.flat()]
}
