import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readScenarioFile, SHIPPED_SCENARIOS, shippedScenario } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import { attempt } from '@shared/input/errors'
import { formatIso, parseTime } from '@shared/time/utc'
import { textFile } from '../../support/files'
import { fly } from '../../support/rehearsal'

const read = (text) => readScenarioFile(textFile('passes/mine.yaml', text))

function expectSettled({ read: reading }) {
  const array = reading('GNC_TABLE')
  expect(['GNC_MODE', 'GNC_SLEWING', 'PAC_MODE', 'XPDR_ACTIVE'].map(reading)).toEqual([
    'DOWNLINK',
    'NO',
    'GNC',
    'A',
  ])
  expect(['SSPA_A_MODE', 'SSPA_B_MODE', 'GNC_MOMENTUM_TOTAL'].map(reading)).toEqual([array, array, 0])
  if (reading('XPDR_RATE') < 104_000) expect(Math.abs(reading('DSN_MARGIN') - 10)).toBeLessThan(0.25)
  else expect(reading('DSN_MARGIN')).toBeGreaterThan(9.75)
}

describe('the shipped scenarios', () => {
  it('are these, on their dates', () => {
    expect(SHIPPED_SCENARIOS.map(({ name, startS, link }) => [name, formatIso(startS), link])).toEqual([
      ['commissioning', '2004-10-24T12:00:00Z', 'instant'],
      ['ground-test', '2004-10-24T12:00:00Z', 'hardline'],
      ['handover', '2005-03-15T09:30:00Z', 'instant'],
      ['venus-flyby', '2007-06-04T09:55:00Z', 'real'],
      ['conjunction', '2007-11-14T00:00:00Z', 'instant'],
      ['dsn-week', '2011-04-19T00:00:00Z', 'real'],
      ['dsn-pass', '2011-04-20T03:50:00Z', 'real'],
      ['mercury-orbit', '2011-05-22T00:00:00Z', 'instant'],
    ])
    expect(shippedScenario('HANDOVER').name).toBe('handover')
    expect(() => shippedScenario('hand')).toThrow(/unknown scenario "hand"; use commissioning/)
  })

  it.each(SHIPPED_SCENARIOS.filter(({ tracks }) => !tracks))('$name starts settled', ({ name }) =>
    expectSettled(fly(name)),
  )

  it('start settled on any other date, unless it is behind the Sun', () => {
    const [min, max] = [parseTime('2004-08-04'), parseTime('2015-04-30')]
    const property = fc.property(fc.noBias(fc.integer({ min, max })), (startS) => {
      const flight = fly('commissioning', { startS })
      fc.pre(flight.read('DSN_SEP') > 1.01)
      expectSettled(flight)
    })
    fc.assert(property, { numRuns: 20, examples: [[min], [max], [parseTime('2005-08-02T19:13')]] })
  })

  it.each(['2004-08-03T23:59:59', '2015-05-01'])('refuse %s, and give the span', (date) => {
    expect(() => fly('commissioning', { startS: parseTime(date) })).toThrow(
      /from 2004-08-04T00:00:00Z to 2015-04-30/,
    )
  })
})

describe('a scenario file', () => {
  it('needs only a start, and takes its name from the file', () => {
    expect(read('start: 2008-014T19:00')).toEqual({
      ...shippedScenario(),
      name: 'mine',
      description: '',
      startS: parseTime('2008-01-14T19:00'),
    })
  })

  it('sets everything else, in any letter case', () => {
    const scenario = read(
      'version: "1"\nname: 2004\nstart: 2004-12-01\nlink: REAL\nstation: 70m\nseed: 0x10\nski: disabled\nsun_axis: minus_y\nrate_bps: 500',
    )
    expect(scenario).toMatchObject({
      name: '2004',
      link: 'real',
      station: '70M',
      seed: 16,
      skiEnabled: false,
    })
    const { gnc, rf } = new Simulation(scenario).snapshot().craft
    expect([gnc.sunAxis, gnc.entry.table, rf.rateBps]).toEqual(['MINUS_Y', 'FRONT', 500])
  })

  it.each([
    ['', /must hold settings/],
    ['link: real', /start is missing/],
    ['start: 2004-13-01', /mine.yaml:1: start: .* exists/],
    ['start: 2005-01-01\nlink: laser', /mine.yaml:2: link: must be hardline, instant or real/],
    ['start: 2005-01-01\nrate_bps: 9', /:2: rate_bps: .* from 10 to 104000/],
    ['start: 2005-01-01\nstaton: 70M', /:2: unknown setting "staton"/],
    ['start: 2005-01-01\nname: {a: 1}', /:2: name: must be one value/],
    [`start: 2005-01-01\nname: ${'x'.repeat(81)}`, /80 characters at most/],
    ['title: Mine\nbriefing: Find the fault.', /a drill, not a scenario; open it on the Drills screen/],
    ['version: one\nstart: 2005-01-01', /must be 1, not "one"$/],
    ['version: 2\nstart: 2005-01-01', /newer Boresight/],
    [`#${' '.repeat(100_000)}`, /100 kB at most/],
  ])('is refused with its line and cause (%#)', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })

  it('may not put +Y to the Sun inside 0.94 AU', () => {
    expect(() => new Simulation(read('start: 2011-05-22\nsun_axis: PLUS_Y'))).toThrow(/inside 0.94 AU/)
  })

  it('gives a scenario or a message, whatever it holds', () => {
    const key = fc.constantFrom(
      'start',
      'name',
      'description',
      'link',
      'seed',
      'ski',
      'rate_bps',
      '__proto__',
      '? [a]',
      '- ',
    )
    const value = fc.oneof(
      fc.string(),
      fc.constantFrom(
        '2005-01-01',
        '.nan',
        '1e99',
        '~',
        '[1',
        '&a [*a]',
        '{toString: 1}',
        '!!binary x',
        '!!set {a}',
      ),
    )
    const lines = fc
      .array(fc.tuple(key, value))
      .map((pairs) => new TextEncoder().encode(pairs.map((pair) => pair.join(': ')).join('\n')))
    const property = fc.property(fc.oneof(lines, fc.uint8Array()), (bytes) => {
      const { value: scenario, error } = attempt(() => readScenarioFile({ name: 'x.yaml', bytes }))
      expect(error ? error.message.startsWith('x.yaml') : Number.isInteger(scenario.startS)).toBe(true)
    })
    fc.assert(property, { numRuns: 500 })
  })
})
