import { expect, test } from 'vitest'
import { csvRows } from '@main/archive/queries/export'
import { querySeries } from '@main/archive/queries/series'
import { encodeTelemetry } from '@shared/packets/telemetry-packet'
import { recorder, START_S, WHOLE_LINE } from './recorder'

const LENGTH_S = 12_000
const NAMES = ['PAC_INDEX', 'DSN_RX_POWER'] as const
const indexAt = (onBoardS: number) => onBoardS % 101

/** The index and the power both tell the second on board. The light time moves far faster than any real one. */
function flown(rate: number) {
  const tape = recorder()
  const lightS = (timeS: number) => 500.21 + rate * (timeS - START_S)
  const heardS = (onBoardS: number) => onBoardS + Math.round(lightS(onBoardS))
  let onBoardS = START_S - 510
  while (heardS(onBoardS + 1) < START_S) onBoardS++
  for (let timeS = START_S; timeS < START_S + LENGTH_S; timeS++) {
    while (heardS(onBoardS + 1) <= timeS)
      tape.housekeeping(++onBoardS, { PAC_INDEX: indexAt(onBoardS), PAC_ENTRY_VALID: 'YES' }, timeS)
    const values = { DSN_SIGNAL: 'YES', DSN_RX_POWER: indexAt(onBoardS), DSN_LIGHT_TIME: lightS(timeS) }
    tape.store().add(timeS, encodeTelemetry('STATION', {}, timeS, values as never))
    if (timeS % 500 === 0) tape.flush()
  }
  tape.flush()
  return { store: tape.store(), heardS }
}

test.each([0.0013, -0.0013])('samples stay with their signal as the light time changes by %d', (rate) => {
  const { store, heardS } = flown(rate)
  for (const timeBase of ['earth', 'spacecraft'] as const) {
    const rows = [...csvRows(store, WHOLE_LINE, NAMES, { fromS: 0, toS: 2 ** 32 }, timeBase)]
    const paired = rows.filter(({ cells }) => cells[1] !== null && cells[2] !== null)
    // Each of some fifteen changes of the delay leaves one second without a partner.
    expect(paired.length).toBeGreaterThan(LENGTH_S - 20)
    expect(paired.filter(({ cells }) => cells[1] !== cells[2])).toEqual([])

    const span = { fromS: START_S + 9000, toS: START_S + 9900 }
    expect([...csvRows(store, WHOLE_LINE, NAMES, span, timeBase)]).toEqual(
      rows.filter(({ timeS }) => timeS >= span.fromS && timeS <= span.toS),
    )
    const { series } = querySeries(store, WHOLE_LINE, { names: [...NAMES], ...span, columns: 900, timeBase })
    const onBoardS = START_S + 9300
    for (const { timesS, lows, dropoutsS } of Object.values(series)) {
      expect(lows[timesS.indexOf(timeBase === 'earth' ? heardS(onBoardS) : onBoardS)]).toBe(indexAt(onBoardS))
      expect(dropoutsS).toEqual([])
    }
  }
})

test('from summaries, both kinds of trace fill the same stretch, with no false gap', () => {
  const { store } = flown(0.0013)
  const span = { fromS: START_S - 1000, toS: START_S + LENGTH_S + 1000 }
  for (const timeBase of ['earth', 'spacecraft'] as const) {
    const { stepS, series } = querySeries(store, WHOLE_LINE, {
      names: [...NAMES],
      ...span,
      columns: 200,
      timeBase,
    })
    const [index, power] = NAMES.map((name) => series[name])
    const endOf = ({ timesS, holdsS }) => timesS.at(-1) + holdsS.at(-1)
    expect(stepS).toBe(64)
    expect(index.timesS[0]).toBe(power.timesS[0])
    expect(Math.abs(endOf(index) - endOf(power))).toBeLessThanOrEqual(1)
    for (const { timesS, holdsS, dropoutsS } of [index, power]) {
      expect(dropoutsS).toEqual([])
      expect(timesS.slice(1).filter((timeS, at) => timeS > timesS[at] + holdsS[at])).toEqual([])
    }
  }
})
