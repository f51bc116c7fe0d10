import fc from 'fast-check'
import { expect, test } from 'vitest'
import { axisFor, axisGroups } from '@renderer/plots/axes'
import { toColumns } from '@renderer/plots/columns'
import { readout } from '@renderer/plots/frame'
import { paintGaps, paintLimits, paintTrace } from '@renderer/plots/paint'

/** A sample a second, from time 0. */
function sampled(values: number[], holdS = 3) {
  return {
    timesS: [...values.keys()],
    holdsS: values.map(() => holdS),
    lows: values,
    highs: values,
    dropoutsS: [],
  }
}
const spanOf = (values: number[]) => ({ fromS: 0, toS: Math.max(1, values.length - 1) })
const axisOf = (name, values: number[], maxTicks = 4) =>
  axisFor(name, [sampled(values)], spanOf(values), maxTicks)
const labelsOf = ({ ticks }) => ticks.map(({ label }) => label)
const LINE = { stepped: false, turn: 0 }

/** The rectangles painted on a surface 400 wide and 100 high. */
function painted(span, paint: (surface) => void) {
  const rects = []
  const context = {
    fillRect: (x, y, width, height) => rects.push({ x, y, width, height, colour: context.fillStyle }),
    fillText: () => undefined,
    fillStyle: '',
  }
  const theme = { colour: (name: string) => name, font: { size: 11, family: 'sans' } }
  paint({ context, theme, span, ratio: 1, left: 0, top: 0, width: 400, height: 100 })
  return rects
}

function traceOf(name, values: number[]) {
  const trace = { name, series: sampled(values), axis: axisOf(name, values), colour: 'trace', shift: 0 }
  return painted(spanOf(values), (surface) => paintTrace(surface, trace))
}

test.each([NaN, Infinity, -Infinity])('%d leaves a gap, and the rest of the trace and its axis', (bad) => {
  const values = [10, 20, bad, 20, 10]
  const { lows } = toColumns(sampled(values), spanOf(values), 9, LINE)
  expect([...lows].map(Number.isNaN)).toEqual([false, false, false, true, true, true, false, false, false])
  expect(axisOf('DSN_MARGIN', values)).toEqual(axisOf('DSN_MARGIN', [10, 20]))
  expect(traceOf('DSN_MARGIN', values).every(({ x, y, height }) => Number.isFinite(x + y + height))).toBe(
    true,
  )
})

test('any values, constant and nearly constant among them, get an axis that holds them, with distinct labels', () => {
  const names = fc.constantFrom(
    'DSN_RX_POWER',
    'GNC_SPE',
    'GNC_Q0',
    'GNC_MOMENTUM_X',
    'BUS_RETRIES',
    'XPDR_RATE',
  )
  const spread = fc.constantFrom(0, 1e-12, 1e-8, 1e-4, 0.3, 7, 1e4)
  const value = fc.double({ min: 0, max: 4e9, noNaN: true })
  fc.assert(
    fc.property(names, value, spread, fc.integer({ min: 3, max: 12 }), (name, low, size, maxTicks) => {
      const axis = axisOf(name, [low, low + size], maxTicks)
      expect(axis.min).toBeLessThanOrEqual(low)
      expect(axis.max).toBeGreaterThan(low + size)
      expect(new Set(labelsOf(axis)).size).toBe(axis.ticks.length)
      expect(axis.ticks.length).toBeGreaterThanOrEqual(2)
      expect(axis.ticks.length).toBeLessThanOrEqual(2 * maxTicks)
    }),
    { numRuns: 1000 },
  )
})

test('enumerations are labelled steps, and words one bit apart have their own rows in hex', () => {
  expect(labelsOf(axisOf('PAC_MODE', [0]))).toEqual(['GNC', 'BYPASS_INDEX', 'BYPASS_WORD'])
  const words = axisOf('PAC_WORD', [0xffffffff, 0, 0xfffffffe])
  expect(words.ticks).toEqual([
    { value: 0, label: '0x00000000' },
    { value: 1, label: '0xFFFFFFFE' },
    { value: 2, label: '0xFFFFFFFF' },
  ])
  const { highs } = toColumns(sampled([0, 2]), { fromS: 0, toS: 1 }, 5, { stepped: true, turn: 0 })
  expect([...highs]).toEqual([0, 0, 0, 0, 2])
})

test('azimuth near ±180° is one unbroken line, on an axis that wraps', () => {
  const values = [178, 179, 180, -179, -178]
  expect(labelsOf(axisOf('GNC_EARTH_AZ', values, 5))).toEqual(['178', '179', '180', '−179', '−178'])
  expect(Math.max(...traceOf('GNC_EARTH_AZ', values).map(({ height }) => height))).toBeLessThan(5)
})

test.each(['GNC_EARTH_AZ', 'GNC_SUN_AZ_OFFSET'])(
  '%s, turning right round, leaves at one edge and enters at the other',
  (name) => {
    const values = Array.from({ length: 1000 }, (_, second) => ((second + 180) % 360) - 180)
    const rects = traceOf(name, values)
    expect(Math.max(...rects.map(({ height }) => height))).toBeLessThan(5)
    expect(Math.min(...rects.map(({ y }) => y))).toBeLessThan(0)
    expect(Math.max(...rects.map(({ y, height }) => y + height))).toBeGreaterThan(100)
  },
)

test('a spike is painted to its full height, wherever it falls among the pixels, both edges included', () => {
  for (const at of [0, 1, 333, 334, 335, 998, 999]) {
    const values = Array.from({ length: 1000 }, (_, second) => (second === at ? 30 : 10))
    const { min, max } = axisOf('DSN_MARGIN', values)
    const [peak] = traceOf('DSN_MARGIN', values).sort((a, b) => a.y - b.y)
    expect(peak.y).toBeLessThanOrEqual((100 * (max - 30)) / (max - min))
    expect(Math.abs(peak.x - (400 * at) / 999)).toBeLessThan(2)
  }
})

test('limits are bands beyond their values', () => {
  const trace = { name: 'DSN_MARGIN', axis: { min: 0, max: 10 } }
  const bands = painted({}, (surface) => paintLimits(surface, trace as never, {})).filter(
    ({ height }) => height > 1,
  )
  expect(bands).toMatchObject([
    { colour: 'serious', y: 70, height: 30 },
    { colour: 'critical', y: 90, height: 10 },
  ])
})

test('a gap is marked along the foot, and reads as a dash', () => {
  const series = { timesS: [0, 1, 50], holdsS: [3, 3, 3], lows: [1, 2, 3], highs: [1, 2, 3], dropoutsS: [] }
  const frame = { fromS: 0, toS: 100, stepS: 1, series: { DSN_MARGIN: series }, marks: [], ticks: [] }
  expect(painted(frame, (surface) => paintGaps(surface, series))).toMatchObject([{ x: 16, width: 184 }])
  const readouts = [-1, 1, 3, 4, 49, 50, 53].map((timeS) => readout(frame, 'DSN_MARGIN', timeS))
  expect(readouts).toEqual(['—', '2.0 dB', '2.0 dB', '—', '—', '3.0 dB', '—'])
})

test('a column of several samples reads as their range', () => {
  const series = { timesS: [16], holdsS: [18], lows: [179], highs: [181], dropoutsS: [] }
  const frame = { fromS: 0, toS: 100, stepS: 16, series: { GNC_EARTH_AZ: series }, marks: [], ticks: [] }
  expect(readout(frame, 'GNC_EARTH_AZ', 20)).toBe('179.00 … −179.00°')
})

test('series share an axis only with their own kind, unit and limits', () => {
  expect(axisGroups(['DSN_MARGIN', 'GND_POWER_RESIDUAL'])).toHaveLength(2)
  expect(
    axisGroups([
      'DSN_RX_POWER',
      'DSN_MARGIN',
      'GND_PREDICTED_POWER',
      'DSN_SIGNAL',
      'GNC_SLEWING',
      'PAC_WORD',
    ]),
  ).toEqual([
    ['DSN_RX_POWER', 'GND_PREDICTED_POWER'],
    ['DSN_MARGIN'],
    ['DSN_SIGNAL', 'GNC_SLEWING'],
    ['PAC_WORD'],
  ])
})
