import { expect, test } from 'vitest'
import { forecastAt, forecastIn } from '@renderer/plots/forecast'
import { delayAtS, readout } from '@renderer/plots/frame'
import { describeJourney, marksNear } from '@renderer/plots/marks'

const onBoardS = [0, 100, 200, 201, 300, 400, 500, 600]
const FORESEEN = {
  onBoardS,
  receivedS: onBoardS.map((timeS) => timeS + 500),
  values: {
    DSN_RX_POWER: [-120, -120, -122, null, -130, -130, -130, -130],
    PAC_INDEX: [1, 1, 2, 9, 9, 9, 9, 9],
  },
  doubts: ['A doubt.'],
}
const span = { fromS: 500, toS: 950 }
const measured = { timesS: [610], holdsS: [60], lows: [-119], highs: [-119], dropoutsS: [] }
const frame = {
  ...span,
  stepS: 1,
  series: { DSN_RX_POWER: measured },
  forecast: forecastIn(FORESEEN, 'earth', span, 610),
}

test('the forecast is cut to what is unheard and on view, in the base', () => {
  expect(frame.forecast.series.PAC_INDEX.timesS).toEqual([600, 700, 701, 800, 900, 1000])
  expect(forecastIn(FORESEEN, 'spacecraft', span, 110).series.PAC_INDEX.timesS).toEqual([500, 600])
  expect(forecastIn(FORESEEN, 'earth', span, 950).series.PAC_INDEX.timesS).toEqual([])
})

test('the cursor marks a forecast value, and never holds a measurement into the forecast', () => {
  const at = (timeS: number, name = 'DSN_RX_POWER') => readout(frame, name, timeS).replace(/\s/g, ' ')
  expect([at(610), at(650), at(750), at(650, 'PAC_INDEX'), at(650, 'BUS_RETRIES')]).toEqual([
    '−119.0 dBm',
    '≈ −121.0 dBm',
    '—',
    '≈ 1',
    '—',
  ])
})

test('a forecast angle goes the short way round', () => {
  const series = { ...measured, timesS: [0, 10], holdsS: [10, 0], lows: [178, -178] }
  expect(forecastAt(series, 5, { stepped: false, turn: 360 })).toBe(180)
})

test('the light time at the cursor lies between those at the ends', () => {
  expect(delayAtS({ fromS: 0, toS: 100, delaysS: [500, 510] }, 30)).toBe(503)
})

test('the cursor lists a rejection before routine items, and a command once', () => {
  const mark = (timeS: number, items: object[], more = {}) => ({
    kind: 'command',
    timeS,
    count: items.length,
    items: items.map((item) => ({ timeS, level: 'off', text: 'NOOP', ...item })),
    ...more,
  })
  const rejected = { level: 'serious', isRejection: true, text: 'rejected' }
  const doubts = Array(3).fill({ level: 'serious' })
  const marks = [
    mark(1, doubts),
    mark(2, doubts),
    mark(3, [{}, rejected]),
    mark(0, [rejected], { stage: 'leaving' }),
  ]
  const { items, more } = marksNear({ fromS: 0, toS: 100, marks }, 2, 100)
  expect([items.length, more, items.at(-1).text]).toEqual([6, 2, 'rejected'])
})

test('a journey claims no arrival before the answer', () => {
  const journey = { leftS: 0, arrivalS: 533, heardS: 1065, dueS: null }
  expect([true, false].map((isAnswered) => describeJourney({ ...journey, isAnswered }))).toEqual([
    'Left 00:00:00, arrived 00:08:53, heard 00:17:45',
    'Left 00:00:00, due there 00:08:53, answer due 00:17:45',
  ])
})
